import { tagKey } from '@dogear/shared/contracts';
import { Button, Checkbox, Group, Textarea, TextInput } from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { NotesField } from '../../bookmarks/components/notes-field.tsx';
import { StarRating } from '../../bookmarks/components/star-rating.tsx';
import { TagPicker } from '../../bookmarks/components/tag-picker.tsx';
import type { Draft } from '../../bookmarks/draft.ts';
import { useSuggestedTags } from '../api/queries.ts';

export type QuickDraft = Omit<Draft, 'folder' | 'archived'>;

interface SaveFieldsProps {
  draft: QuickDraft;
  errors: Partial<Record<string, string>>;
  onChange: (changes: Partial<QuickDraft>) => void;
}

function SuggestedTags({ draft, onChange }: Omit<SaveFieldsProps, 'errors'>): ReactNode {
  const taken = new Set(draft.tags.map(tagKey));
  const offered = useSuggestedTags(draft.url, draft.title).filter((tag) => !taken.has(tagKey(tag)));
  if (offered.length === 0) return null;
  return (
    <Group role="group" aria-label="Suggested tags" gap={6}>
      {offered.map((tag) => (
        <Button
          key={tag}
          variant="default"
          size="xs"
          radius="xl"
          maw="100%"
          leftSection={<Plus size={14} />}
          onClick={() => onChange({ tags: [...draft.tags, tag] })}
        >
          <bdi>{tag}</bdi>
        </Button>
      ))}
    </Group>
  );
}

export function SaveFields({ draft, errors, onChange }: SaveFieldsProps): ReactNode {
  return (
    <>
      <TextInput
        label="Address"
        inputMode="url"
        autoCapitalize="none"
        spellCheck={false}
        autoFocus={draft.url === ''}
        value={draft.url}
        error={errors.url}
        onChange={({ target }) => onChange({ url: target.value })}
      />
      <TextInput
        label="Title"
        dir="auto"
        value={draft.title}
        error={errors.title}
        onChange={({ target }) => onChange({ title: target.value })}
      />
      <TagPicker
        label="Tags"
        placeholder="Add a tag"
        value={draft.tags}
        error={errors.tags}
        onChange={(tags) => onChange({ tags })}
      />
      <SuggestedTags draft={draft} onChange={onChange} />
      <Textarea
        label="Description"
        dir="auto"
        autosize
        maxRows={4}
        value={draft.description}
        error={errors.description}
        onChange={({ target }) => onChange({ description: target.value })}
      />
      <NotesField value={draft.notes} error={errors.notes} onChange={(notes) => onChange({ notes })} />
      <Group justify="space-between" style={{ '--stars-width': '7.5rem' }}>
        <StarRating value={draft.rating} onChange={(rating) => onChange({ rating })} />
        <Checkbox
          label="Unread"
          checked={draft.unread}
          onChange={({ target }) => onChange({ unread: target.checked })}
        />
      </Group>
    </>
  );
}
