import type { Outcome, Undoable, UndoableAction } from '@dogear/shared/contracts';
import { api, session } from './api.ts';
import { describeAction } from './describe-action.ts';
import { countOf, formatNumber } from './format.ts';
import { refreshLibrary } from './library-keys.ts';
import { createStore } from './store.ts';
import { changeToast, dismissToast, type Report, showFailure, showToast } from './toasts.ts';
import { newKey, NoAnswerError, untilAnswered } from './until-answered.ts';

/** Something that was done, and can be taken back. */
export interface Change {
  /** The server's `undo_id`, if the server keeps it. */
  id: string;
  done: Report;
  at: string;
  /** Says what came back. It rejects if it could not try. */
  undo: () => Promise<Report>;
}

interface Offer {
  toast: number;
  change: Change;
  /** Only this tab can undo it, so the server does not list it. */
  isLocal: boolean;
}

const MOST_KEPT = 20;
const NAMES = new Intl.ListFormat('en');

/** What was done in this tab, the latest last. */
export const offers = createStore<readonly Offer[]>([]);
session.state.subscribe(() => offers.set([]));

function withdraw(isMeant: (offer: Offer) => boolean): void {
  for (const offer of offers.get()) if (isMeant(offer)) dismissToast(offer.toast);
  offers.set(offers.get().filter((offer) => !isMeant(offer)));
}

let lastUndo: Promise<unknown> = Promise.resolve();

/** Undos go in turn, since each may rest on what the one before put back. */
export function afterEarlierUndos<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lastUndo.then(work, work);
  lastUndo = result;
  return result;
}

export function undoChange(change: Change): Promise<Report> {
  withdraw((offer) => offer.change.id === change.id);
  return afterEarlierUndos(change.undo);
}

/** Undoes with a toast that says how it went. */
export function undoAloud(change: Change): void {
  const waiting = showToast({ message: 'Undoing…', busy: true });
  void undoChange(change)
    .finally(() => dismissToast(waiting))
    .then(showToast, (error: unknown) => showFailedChange('That', 'undone', error, () => undoAloud(change)));
}

/** Claims that nothing happened only when the server said so. `what` starts the sentence, as in "The tag". */
export function showFailedChange(what: string, done: string, error: unknown, tryAgain: () => void): void {
  const action = { label: 'Try again', run: tryAgain };
  if (error instanceof NoAnswerError) showFailure(`${what} may or may not have been ${done}.`, error.cause, action);
  else showFailure(`${what} ${what.endsWith('s') ? 'were' : 'was'} not ${done}.`, error, action);
}

function present(change: Change, { isLocal = false, busy = false }): Offer {
  const action = { label: 'Undo', run: () => undoAloud(offer.change) };
  const offer: Offer = { toast: showToast({ ...change.done, busy, action }), change, isLocal };
  offers.set([...offers.get(), offer].slice(-MOST_KEPT));
  return offer;
}

const undone = ({ message, subject }: Report): Report => ({ message: `Undone: ${message}`, subject });

/** Says what was done, with an Undo that outlasts the toast. `undo` marks stale whatever it changes. */
export function offerUndo(message: string, undo: () => Promise<unknown>, subject?: string): void {
  const done = { message, subject };
  const change = { id: newKey(), done, at: new Date().toISOString(), undo: () => undo().then(() => undone(done)) };
  present(change, { isLocal: true });
}

function pausedNote({ paused_shares: names = [] }: Outcome): string | undefined {
  if (names.length === 0) return undefined;
  return `Paused the public link${names.length > 1 ? 's' : ''} of ${NAMES.format(names)}.`;
}

function reportUndo(done: Report, changed: number | undefined, outcome: Outcome): Report {
  const paused = pausedNote(outcome);
  if (outcome.count === 0) {
    return { message: 'Nothing came back', note: paused ?? 'It was changed, deleted for good or undone since.' };
  }
  if (changed === undefined || outcome.count >= changed) return { ...undone(done), note: paused };
  return {
    message: `Undone for ${formatNumber(outcome.count)} of ${countOf(changed, 'bookmark')}`,
    note: `The rest were changed or deleted for good since. ${paused ?? ''}`.trim(),
  };
}

/** An action that the server keeps, whichever tab, device or program asked for it. */
export function storedChange(
  action: Pick<UndoableAction, 'undo_id' | 'count' | 'created_at'>,
  done: Report,
  onUndone: (count: number) => void = refreshLibrary,
): Change {
  const key = newKey();
  async function undo(): Promise<Report> {
    const outcome = await untilAnswered(() => api.bookmarks.undoWithOutcome(action.undo_id, { key }));
    onUndone(outcome.count);
    return reportUndo(done, action.count, outcome);
  }
  return { id: action.undo_id, done, at: action.created_at, undo };
}

export async function storedChanges(signal?: AbortSignal): Promise<Change[]> {
  const actions = await api.bookmarks.undoable({ signal });
  return actions.filter(({ count }) => count !== 0).map((action) => storedChange(action, describeAction(action)));
}

interface Announcement {
  /** What is said until the answer comes. */
  meanwhile: Report;
  describe: (count: number) => Report;
  /** Marks stale what an undo changed. */
  onUndone?: (count: number) => void;
}

/** Offers Undo at once, and says what really changed when the server has answered. A failure is the caller's to tell. */
export function announce(answer: Promise<Undoable>, { meanwhile, describe, onUndone }: Announcement): void {
  const at = new Date().toISOString();
  const stored = answer.then((result) => storedChange({ ...result, created_at: at }, describe(result.count), onUndone));
  const offer = present({ id: newKey(), done: meanwhile, at, undo: async () => (await stored).undo() }, { busy: true });
  const takeBack = (): void => withdraw((other) => other === offer);

  void Promise.all([answer, stored]).then(([result, change]) => {
    if (!offers.get().includes(offer)) return undefined;
    const note = pausedNote(result);
    offer.change = change;
    if (result.count === 0) takeBack();
    const told = { ...(result.count === 0 ? { message: 'Nothing changed' } : change.done), note };
    const isShown = changeToast(offer.toast, { ...told, busy: false });
    return !isShown && (result.count === 0 || note) && showToast(told);
  }, takeBack);
}
