import { Button, Modal, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { describeError } from '../../../lib/errors.ts';
import { formatAgo, formatMoment } from '../../../lib/format.ts';
import type { Report } from '../../../lib/toasts.ts';
import { type Change, undoChange } from '../../../lib/undo.ts';
import { NoAnswerError } from '../../../lib/until-answered.ts';
import { useAction } from '../../../lib/use-action.ts';
import { FormError } from '../../../ui/callout.tsx';
import { closeDialog } from '../../../ui/dialog-host.tsx';
import { useRecentChanges } from '../api/recent-changes.ts';
import classes from './recent-changes.module.css';

const failureOf = (error: unknown): string =>
  error instanceof NoAnswerError ? `It may or may not be undone. ${describeError(error.cause)}` : describeError(error);

const Told = ({ message, subject }: Report): ReactNode => (
  <p className={classes.told}>
    {message} {subject && <bdi>{subject}</bdi>}
  </p>
);

function Entry({ change }: { change: Change }): ReactNode {
  const { mutate, data: outcome, error, isPending } = useAction({ mutationFn: () => undoChange(change) });
  const { message, subject = '' } = change.done;
  return (
    <li data-undone={outcome ? true : undefined}>
      <div aria-live="polite">
        <Told {...(outcome ?? change.done)} />
        <p className={classes.note} data-failed={error ? true : undefined}>
          {(error ? failureOf(error) : outcome?.note) ?? (
            <time dateTime={change.at} title={formatMoment(change.at)}>
              {formatAgo(change.at)}
            </time>
          )}
        </p>
      </div>
      {/* Not `disabled`, which would drop the keyboard's place. */}
      <Button
        variant="default"
        size="xs"
        aria-label={`Undo ${message} ${subject}`.trim()}
        aria-disabled={isPending || outcome !== undefined}
        data-disabled={isPending || outcome ? true : undefined}
        onClick={() => outcome ?? mutate()}
      >
        Undo
      </Button>
    </li>
  );
}

export function RecentChanges(): ReactNode {
  const { data, error, isFetching } = useRecentChanges();
  // As it stood when the dialog opened, so that no entry moves under the pointer.
  const [changes, setChanges] = useState<Change[]>();
  if (!changes && data && !isFetching) setChanges(data);

  return (
    <Modal opened size="lg" title="Recent changes" onClose={closeDialog} returnFocus={false} zIndex={250}>
      <Text size="sm" c="dimmed">
        {changes?.length === 0 ? 'There is nothing to undo.' : 'These can be undone for a day. Later edits stay.'}
      </Text>
      {!changes && <FormError error={error} />}
      <ul className={classes.changes}>
        {changes?.map((change) => (
          <Entry key={change.id} change={change} />
        ))}
      </ul>
    </Modal>
  );
}
