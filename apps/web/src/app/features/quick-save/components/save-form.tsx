import type { Bookmark } from '@dogear/shared/client';
import { additionsTo, type SaveFields as Fields, saveFieldsSchema } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { formatDay } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { useStore } from '../../../lib/store.ts';
import { useAction } from '../../../lib/use-action.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { isGone } from '../../bookmarks/api/cache.ts';
import { useEditBookmark } from '../../bookmarks/api/edit-bookmark.ts';
import { keepEdit, unfinishedEdits } from '../../bookmarks/api/unfinished-edits.ts';
import { EditConflict } from '../../bookmarks/components/edit-conflict.tsx';
import { type Edit, isEmpty, shownBy } from '../../bookmarks/edit.ts';
import { saveTyped } from '../../offline/saving.ts';
import { useExisting } from '../api/queries.ts';
import type { FormResult } from './save-done.tsx';
import classes from './quick-save.module.css';
import { type QuickDraft, SaveFields } from './save-fields.tsx';
import { SaveSheet } from './save-sheet.tsx';

interface SaveFormProps {
  draft: QuickDraft;
  /** The title that came with the link, if any did. */
  pageTitle: string;
  offline?: boolean;
  onChange: (changes: Partial<QuickDraft>) => void;
  onDone: (results: FormResult[]) => void;
}

/** A title that was left as it came is only a default, which must not go into the notes of a bookmark that has its own. */
const fieldsOf = ({ title, ...draft }: QuickDraft, pageTitle: string): Fields =>
  title === pageTitle ? { ...draft, default_title: title } : { ...draft, title };

/** Begins with what the draft adds, so that nothing typed before the bookmark was found is lost, or wipes anything. */
function useEditOf(existing: Bookmark | undefined, fields: Fields): Edit | undefined {
  const edits = useStore(unfinishedEdits);
  if (!existing) return undefined;
  const { folder: _folder, ...typed } = additionsTo(existing, fields);
  return edits.get(existing.id) ?? (existing.deleted_at ? undefined : { base: existing, typed, disputed: {} });
}

export function SaveForm({ draft, pageTitle, offline, onChange, onDone }: SaveFormProps): ReactNode {
  const [cameWithLink] = useState(draft.url !== '');
  const existing = useExisting(draft.url);
  const fields = fieldsOf(draft, pageTitle);
  const edit = useEditOf(existing, fields);
  const update = useEditBookmark();
  const create = useAction({
    // The address is checked link by link, since it may hold several.
    mutationFn: () => saveTyped({ ...saveFieldsSchema.omit({ url: true }).parse(fields), url: fields.url }),
    onSuccess: onDone,
  });
  const { error, isPending } = edit ? update : create;
  const errors = fieldErrors(error);

  function save(): void {
    if (isPending) return;
    if (!edit) return create.mutate();
    update.mutate(
      { edit, revive: isGone(error) },
      { onSuccess: ({ saved, bookmark }) => saved && onDone([{ outcome: 'edited', kept: [], bookmark }]) },
    );
  }

  // The address chooses the bookmark; it never changes one.
  function change(changes: Partial<QuickDraft>): void {
    if (edit && changes.url === undefined) keepEdit({ ...edit, typed: { ...edit.typed, ...changes } });
    else onChange(changes);
  }

  return (
    <SaveSheet title={edit ? 'Already saved' : 'Save a link'}>
      <form noValidate onSubmit={submitting(save)}>
        {offline && <Callout>You are offline, or Dogear is not answering. The link will wait on this device.</Callout>}
        {edit && <Callout>You saved this link on {formatDay(edit.base.created_at)}. You can edit it here.</Callout>}
        {!edit && existing?.deleted_at && (
          <Callout>
            This link is in your trash. Saving brings it back with all that it had, and adds what is here.
          </Callout>
        )}
        {edit && !isEmpty(edit.disputed) && <EditConflict key={edit.base.etag} edit={edit} onChange={keepEdit} />}
        <SaveFields
          draft={edit ? { ...shownBy(edit), url: draft.url } : draft}
          errors={{ title: errors.default_title, ...errors }}
          onChange={change}
        />
        <div className={classes.footer}>
          {edit && isGone(error) ? (
            <Callout>This bookmark was deleted somewhere else. Saving brings it back.</Callout>
          ) : (
            <FormError error={error} />
          )}
          <Button
            type="submit"
            size="md"
            autoFocus={cameWithLink}
            aria-busy={isPending}
            data-disabled={isPending || undefined}
          >
            {edit ? 'Save changes' : 'Save'}
          </Button>
        </div>
      </form>
    </SaveSheet>
  );
}
