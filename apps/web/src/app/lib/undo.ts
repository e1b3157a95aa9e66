import { session } from './api.ts';
import { dismissToast, showFailure, showToast } from './toasts.ts';

/** Puts things back, and marks stale whatever that changes. It rejects if it could not. */
export type Undo = () => Promise<unknown>;

interface Offer {
  toast: number;
  run: () => void;
}

const MOST_KEPT = 20;
let offers: Offer[] = [];
session.state.subscribe(() => (offers = []));

/** Says what was done, with an Undo that outlasts the toast. The function it returns takes the offer back. */
export function offerUndo(message: string, undo: Undo, subject?: string): () => void {
  const toast = showToast({ message, subject, action: { label: 'Undo', run } });
  offers = [...offers, { toast, run }].slice(-MOST_KEPT);

  function withdraw(): void {
    offers = offers.filter((offer) => offer.toast !== toast);
    dismissToast(toast);
  }

  function run(): void {
    withdraw();
    const waiting = showToast({ message: 'Undoing…', busy: true });
    void undo()
      .finally(() => dismissToast(waiting))
      .then(
        () => showToast({ message: `Undone: ${message}`, subject }),
        (error: unknown) => showFailure('That was not undone.', error, { label: 'Try again', run }),
      );
  }

  return withdraw;
}

export function undoLast(): void {
  const last = offers.at(-1);
  if (last) last.run();
  else showToast({ message: 'Nothing to undo' });
}
