import { ApiError } from '@dogear/shared/client';
import { LIMITS } from '@dogear/shared/contracts';
import { api, session } from '../../../lib/api.ts';
import { describeError } from '../../../lib/errors.ts';
import { createStore } from '../../../lib/store.ts';
import { fetchWithProgress } from './fetch-with-progress.ts';
import { refreshImports } from './imports.ts';

export interface Refusal {
  id: number;
  name: string;
  reason: string;
  /** Without an answer, the server may have the file after all. */
  isCertain: boolean;
}

interface Uploads {
  /** The first is on its way, and `sent` is how much of it, from 0 to 1. */
  waiting: File[];
  sent: number;
  refused: Refusal[];
  /** The ids of the imports that the latest files became. */
  started: string[];
}

const NONE: Uploads = { waiting: [], sent: 0, refused: [], started: [] };
let lastRefusalId = 0;

export const uploads = createStore(NONE);
session.state.subscribe(() => uploads.set(NONE));

const change = (changes: Partial<Uploads>): void => uploads.set({ ...uploads.get(), ...changes });

export const dismissRefusals = (refusals: readonly Refusal[]): void =>
  change({ refused: uploads.get().refused.filter((refusal) => !refusals.includes(refusal)) });

/** Gives the import's id, or why there is none. */
async function send(file: File): Promise<string | Pick<Refusal, 'reason' | 'isCertain'>> {
  if (file.size > LIMITS.importBytes) {
    return { reason: `A file can have at most ${LIMITS.importBytes / 2 ** 20} MB.`, isCertain: true };
  }
  try {
    const carrier = fetchWithProgress((sent) => change({ sent }));
    return (await api.imports.start(file, { revive: false, append: true, carrier })).id;
  } catch (error) {
    return { reason: describeError(error), isCertain: error instanceof ApiError && error.status < 500 };
  }
}

async function sendWaiting(): Promise<void> {
  for (let file; (file = uploads.get().waiting[0]);) {
    const result = await send(file);
    await refreshImports();
    const { waiting, refused, started } = uploads.get();
    // Its owner has signed out.
    if (waiting[0] !== file) return;
    const outcome =
      typeof result === 'string'
        ? { started: [...started, result] }
        : { refused: [...refused, { ...result, id: ++lastRefusalId, name: file.name }] };
    change({ ...outcome, waiting: waiting.slice(1), sent: 0 });
  }
}

/** Sends the files one after the other, behind any that are waiting already. A refusal stops none of the rest. */
export function importFiles(files: File[]): void {
  const { waiting } = uploads.get();
  if (waiting.length > 0) return change({ waiting: [...waiting, ...files] });
  uploads.set({ ...NONE, waiting: files });
  void sendWaiting();
}
