import type { Repeatable } from '@dogear/shared/client';
import type { Undoable } from '@dogear/shared/contracts';
import { refreshLibrary } from './library-keys.ts';
import { announce, showFailedChange } from './undo.ts';
import { keyForAnotherTry, newKey, NoAnswerError, untilAnswered } from './until-answered.ts';

interface Reorganising {
  /** Starts a sentence, as in "The tag". */
  what: string;
  send: (options: Repeatable) => Promise<Undoable>;
  describe: (count: number) => string;
  onDone?: () => void;
  onUndone?: () => void;
}

/** Changes a tag or a folder, which may touch any bookmark and any saved search. A refusal is the caller's to show. */
export async function reorganise(change: Reorganising, key = newKey()): Promise<void> {
  const { what, send, describe, onDone, onUndone } = change;
  const fail = (error: unknown): void =>
    showFailedChange(what, 'changed', error, () => void reorganise(change, keyForAnotherTry(error, key)).catch(fail));
  try {
    const answer = await untilAnswered(() => send({ key }));
    const done = { message: describe(answer.count) };
    announce(Promise.resolve(answer), {
      meanwhile: done,
      describe: () => done,
      onUndone(count) {
        refreshLibrary();
        if (count > 0) onUndone?.();
      },
    });
    onDone?.();
  } catch (error) {
    // Sent again from its form, it would have a new key, and could be done twice.
    if (error instanceof NoAnswerError) fail(error);
    else throw error;
  } finally {
    refreshLibrary();
  }
}
