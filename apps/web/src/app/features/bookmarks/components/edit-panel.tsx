import { ApiError, type Bookmark } from '@dogear/shared/client';
import { Button, Drawer, Stack } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBackToClose } from '../../../lib/back-to-close.ts';
import { fieldErrors } from '../../../lib/errors.ts';
import { formatMoment, nameOf } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { useStore } from '../../../lib/store.ts';
import { showToast } from '../../../lib/toasts.ts';
import { Callout, FormError } from '../../../ui/callout.tsx';
import { PageFacts } from '../../pages/components/page-facts.tsx';
import { editing, trashBookmark } from '../api/actions.ts';
import { isGone } from '../api/cache.ts';
import { closeEdit, useEditBookmark } from '../api/edit-bookmark.ts';
import { useBookmark, useOwner } from '../api/queries.ts';
import { keepEdit, unfinishedEdits } from '../api/unfinished-edits.ts';
import { beginEdit, holdsWork, isEmpty, shownBy } from '../edit.ts';
import { BookmarkFields } from './bookmark-fields.tsx';
import { EditConflict } from './edit-conflict.tsx';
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
      <PageFacts bookmark={bookmark} />
    </dl>
  );
}

export function EditPanel({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const edit = useStore(unfinishedEdits).get(bookmark.id) ?? beginEdit(bookmark);
  const { data: latest = edit.base } = useBookmark(bookmark.id);
  // Put into the fields, they could land in the middle of someone's typing.
  const arrived = {
    title: edit.base.title ? undefined : latest.title,
    description: edit.base.description ? undefined : latest.description,
  };
  const { mutate, error, isPending } = useEditBookmark();
  const urlTaken = error instanceof ApiError && error.existingId !== undefined;
  const gone = isGone(error);

  const save = (): void => mutate({ edit, revive: gone });

  function reopen(): void {
    keepEdit(edit);
    editing.set(edit.base);
  }

  function cancel(): void {
    closeEdit(bookmark.id);
    if (!holdsWork(edit) || isPending) return;
    showToast({ message: 'Not saved', subject: nameOf(edit.base), action: { label: 'Reopen', run: reopen } });
  }

  function trash(): void {
    if (gone) return cancel();
    if (holdsWork(edit)) return mutate({ edit, revive: false, thenTrash: true });
    closeEdit(bookmark.id);
    trashBookmark(edit.base);
  }

  useBackToClose(true, cancel);

  return (
    <Drawer
      opened
      onClose={cancel}
      title="Edit bookmark"
      size="30rem"
      padding="lg"
      classNames={{ content: classes.panel, body: classes.body }}
      closeOnClickOutside={!holdsWork(edit)}
      closeOnEscape={!holdsWork(edit)}
      returnFocus={false}
    >
      <form noValidate onSubmit={submitting(save)}>
        <Stack gap="sm" className={classes.fields}>
          {!isEmpty(edit.disputed) && <EditConflict key={edit.base.etag} edit={edit} onChange={keepEdit} />}
          <BookmarkFields
            draft={shownBy(edit)}
            placeholders={arrived}
            errors={urlTaken ? { url: 'Another bookmark already has this address.' } : fieldErrors(error)}
            onChange={(changes) => keepEdit({ ...edit, typed: { ...edit.typed, ...changes } })}
          />
          <Provenance bookmark={latest} />
        </Stack>
        <div className={classes.footer}>
          {gone && (
            <Callout>This bookmark was deleted somewhere else. Saving brings it back, with your changes.</Callout>
          )}
          {!urlTaken && !gone && <FormError error={error} />}
          <Button variant="danger" px="xs" mr="auto" leftSection={<Trash2 size={16} />} onClick={trash}>
            Delete
          </Button>
          <Button variant="default" onClick={cancel}>
            Cancel
          </Button>
          {/* Not `loading`, which disables the button and so drops the keyboard's place. */}
          <Button type="submit" aria-busy={isPending} data-disabled={isPending || undefined}>
            Save
          </Button>
        </div>
      </form>
    </Drawer>
  );
}
