import { cleanTag, LIMITS, type TagCount, tagKey } from '@dogear/shared/contracts';
import { type ReactNode, useState } from 'react';
import { api } from '../../../lib/api.ts';
import { countOf } from '../../../lib/format.ts';
import { reorganise } from '../../../lib/reorganise.ts';
import { FormDialog, NameField } from '../../../ui/form-dialog.tsx';
import { useAllTags } from '../api/tags.ts';

export function TagDialog({ tag }: { tag: TagCount }): ReactNode {
  const { data: tags = [] } = useAllTags();
  const [name, setName] = useState(tag.name);
  const key = tagKey(cleanTag(name));
  const other = key === tagKey(tag.name) ? undefined : tags.find((each) => tagKey(each.name) === key);
  const bookmarks = countOf(tag.count, 'bookmark');

  async function rename(): Promise<void> {
    if (cleanTag(name) === tag.name) return;
    await reorganise({
      what: 'The tag',
      send: (options) => api.tags.rename(tag.name, other?.name ?? name, options),
      describe: () => (other ? 'Merged the tags' : 'Renamed the tag'),
    });
  }

  const remove = (): Promise<void> =>
    reorganise({
      what: 'The tag',
      send: (options) => api.tags.delete(tag.name, options),
      describe: (count) => `Took the tag off ${countOf(count, 'bookmark')}`,
    });

  return (
    <FormDialog title="Edit tag" submitLabel={other ? 'Merge' : 'Rename'} onSubmit={rename} onDelete={remove}>
      <NameField
        value={name}
        onChange={setName}
        maxLength={LIMITS.tag}
        description={
          other
            ? `That tag is already on ${countOf(other.count, 'bookmark')}. The two will become one.`
            : `On ${bookmarks}. Give it another tag’s name to merge the two. Deleting a tag keeps its bookmarks.`
        }
      />
    </FormDialog>
  );
}
