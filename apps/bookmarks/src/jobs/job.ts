import type { CollectionSpec } from '@dogear/shared/storage';

export interface Job {
  id: string;
  kind: string;
  /** What the job is about, such as an import's id. */
  subject: string;
  /** The user who waits for it, if they could have many of its kind. */
  owner: string | null;
  /** When it may next be claimed. While it runs, this is the end of its lease. */
  due_at: number;
  /** What the clock said when `due_at` was set. Jobs of format 1 lack this and `owner`, and so match no comparison. */
  set_at: number;
  claim: string | null;
  attempts: number;
  /** It was woken while it ran, perhaps too late for that run to notice. */
  again: boolean;
}

export const JOBS: CollectionSpec<Job> = { name: 'jobs', indexes: [{ fields: ['due_at'] }, { fields: ['set_at'] }] };

export function dueIn(delayMs: number): Pick<Job, 'due_at' | 'set_at'> {
  const now = Date.now();
  return { due_at: now + delayMs, set_at: now };
}

export const newJob = (kind: string, subject: string, delayMs: number, owner: string | null = null): Job => ({
  id: `${kind}:${subject}`,
  kind,
  subject,
  owner,
  ...dueIn(delayMs),
  claim: null,
  attempts: 0,
  again: false,
});
