import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { useStore } from '../../../lib/store.ts';
import { showFailure, showToast } from '../../../lib/toasts.ts';
import { dequeue, enqueue, type QueuedSave, queuedSaves } from '../queue.ts';
import classes from './offline.module.css';

const attempt = (work: Promise<unknown>): void =>
  void work.catch((error: unknown) => showFailure('The waiting links were not changed.', error));

const labelOf = ({ fields }: QueuedSave): string => fields.title || fields.default_title || fields.url;

async function discard(save: QueuedSave): Promise<void> {
  await dequeue(save.id);
  const action = { label: 'Undo', run: (): void => attempt(enqueue(save)) };
  showToast({ message: 'Discarded', subject: labelOf(save), action });
}

function Entry({ save }: { save: QueuedSave }): ReactNode {
  return (
    <li>
      <div>
        <bdi className={classes.name}>{labelOf(save)}</bdi>
        {save.refusal !== undefined && (
          <p role="alert" className={classes.refusal}>
            Not saved: {save.refusal}
          </p>
        )}
      </div>
      {save.refusal !== undefined && (
        <Button component={Link} to="/save" state={save} size="xs" variant="default">
          Edit
        </Button>
      )}
      <Button size="xs" variant="subtle" onClick={() => attempt(discard(save))}>
        Discard
      </Button>
    </li>
  );
}

/** The saves that are only on this device so far. */
export function QueueStatus(): ReactNode {
  const saves = useStore(queuedSaves);
  if (saves.length === 0) return null;
  return (
    <section className={classes.queue} aria-label="Waiting links">
      <strong>{countOf(saves.length, 'link')} waiting on this device</strong> · Dogear could not take{' '}
      {saves.length === 1 ? 'it' : 'them'} yet
      <ul>
        {saves.map((save) => (
          <Entry key={save.id} save={save} />
        ))}
      </ul>
    </section>
  );
}
