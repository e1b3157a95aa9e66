import { ApiError, type Bookmark } from '@dogear/shared/client';
import { newBookmarkSchema } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { formatDay } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { useStore } from '../../../lib/store.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { refreshLibrary } from '../../bookmarks/api/cache.ts';
import { isGone, useEditBookmark } from '../../bookmarks/api/edit-bookmark.ts';
import { keepEdit, unfinishedEdits } from '../../bookmarks/api/unfinished-edits.ts';
import { EditConflict } from '../../bookmarks/components/edit-conflict.tsx';
import { type Edit, isEmpty, shownBy } from '../../bookmarks/edit.ts';
import { additionsTo } from '../../offline/additions.ts';
import { saveOrQueue } from '../../offline/saving.ts';
import { useExisting } from '../api/queries.ts';
import classes from './quick-save.module.css';
import { type QuickDraft, SaveFields } from './save-fields.tsx';
import { SaveSheet } from './save-sheet.tsx';

export type Outcome = 'saved' | 'queued';

interface SaveFormProps {
  draft: QuickDraft;
  offline?: boolean;
  onChange: (changes: Partial<QuickDraft>) => void;
  onDone: (outcome: Outcome) => void;
}

/** Begins with what the draft adds, so that nothing typed before the bookmark was found is lost, or wipes anything. */
function useEditOf(existing: Bookmark | undefined, draft: QuickDraft): Edit | undefined {
  const edits = useStore(unfinishedEdits);
  if (!existing) return undefined;
  return edits.get(existing.id) ?? { base: existing, typed: additionsTo(existing, draft), disputed: {} };
}

export function SaveForm({ draft, offline, onChange, onDone }: SaveFormProps): ReactNode {
  const [cameWithLink] = useState(draft.url !== '');
  const edit = useEditOf(useExisting(draft.url), draft);
  const update = useEditBookmark();
  const create = useMutation({
    mutationFn: () => saveOrQueue(newBookmarkSchema.parse(draft)),
    onSuccess: (bookmark) => onDone(bookmark ? 'saved' : 'queued'),
    // If it was saved meanwhile, looking again turns the form into an edit.
    onError: (error) => error instanceof ApiError && error.existingId && refreshLibrary(),
  });
  const { error, isPending } = edit ? update : create;

  function save(): void {
    if (isPending) return;
    if (!edit) return create.mutate();
    update.mutate({ edit, revive: isGone(error) }, { onSuccess: ({ saved }) => saved && onDone('saved') });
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
        {edit && !isEmpty(edit.disputed) && <EditConflict key={edit.base.etag} edit={edit} onChange={keepEdit} />}
        <SaveFields
          draft={edit ? { ...shownBy(edit), url: draft.url } : draft}
          errors={fieldErrors(error)}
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
