import { ApiError, type Bookmark } from '@dogear/shared/client';
import { Button, Drawer, Stack } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { formatMoment } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { trashBookmark } from '../api/actions.ts';
import { type EditOutcome, useEditBookmark } from '../api/edit-bookmark.ts';
import { useOwner } from '../api/queries.ts';
import { changedFields, type Draft, draftOf } from '../draft.ts';
import { BookmarkFields } from './bookmark-fields.tsx';
import classes from './edit-panel.module.css';

function Provenance({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const { data: owner, isError } = useOwner(bookmark);
  return (
    <dl className={classes.provenance}>
      <dt>Owner</dt>
      <dd>
        <bdi>{owner ? owner.full_name || owner.username : isError && 'Not available'}</bdi>
      </dd>
      <dt>Saved</dt>
      <dd>{formatMoment(bookmark.created_at)}</dd>
      <dt>Edited</dt>
      <dd>{formatMoment(bookmark.updated_at)}</dd>
    </dl>
  );
}

export function EditPanel({ bookmark, onClose }: { bookmark: Bookmark; onClose: () => void }): ReactNode {
  // What was typed is kept apart from the version it was typed over, so that version can be swapped for a newer one.
  const [base, setBase] = useState(bookmark);
  const [typed, setTyped] = useState<Partial<Draft>>({});
  const edit = useEditBookmark();
  const untouched = Object.keys(changedFields(draftOf(base), typed)).length === 0;
  const urlTaken = edit.error instanceof ApiError && edit.error.existingId !== undefined;

  const settle = (outcome: EditOutcome): void => (outcome.saved ? onClose() : setBase(outcome.bookmark));

  function trash(): void {
    onClose();
    trashBookmark(base);
  }

  return (
    <Drawer
      opened
      onClose={onClose}
      title="Edit bookmark"
      size="30rem"
      padding="lg"
      classNames={{ content: classes.panel, body: classes.body }}
      closeOnClickOutside={untouched}
      closeOnEscape={untouched}
      returnFocus={false}
    >
      <form noValidate onSubmit={submitting(() => edit.mutate({ base, typed }, { onSuccess: settle }))}>
        <Stack gap="sm" className={classes.fields}>
          <BookmarkFields
            draft={{ ...draftOf(base), ...typed }}
            errors={urlTaken ? { url: 'Another bookmark already has this address.' } : fieldErrors(edit.error)}
            onChange={(changes) => setTyped((before) => ({ ...before, ...changes }))}
          />
          <Provenance bookmark={base} />
        </Stack>
        <div className={classes.footer}>
          {edit.data?.saved === false && (
            <Callout>
              This bookmark was changed somewhere else. What you typed is still here, and the other fields are up to
              date. Save again to keep your changes.
            </Callout>
          )}
          {!urlTaken && <FormError error={edit.error} />}
          <Button variant="danger" px="xs" mr="auto" leftSection={<Trash2 size={16} />} onClick={trash}>
            Delete
          </Button>
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" loading={edit.isPending}>
            Save
          </Button>
        </div>
      </form>
    </Drawer>
  );
}
