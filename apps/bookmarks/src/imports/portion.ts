import type { ImportProblem } from '@dogear/shared/contracts';
import type { IndexEntry } from '../library/index-entry.ts';
import type { Article } from './formats/format.ts';
import type { Part } from './imports.store.ts';

export interface ReadingOrder {
  importId: string;
  parts: Part[];
  fetch: boolean;
  /** How many findings to pass over, since they have been saved. */
  position: number;
}

export interface Link {
  /** The bookmark that it becomes if its URL is new, still without an id. */
  entry: IndexEntry;
  /** Whether its creation time is from the file. */
  isDated: boolean;
  article?: Article | undefined;
  where: Omit<ImportProblem, 'message'>;
}

/** A stretch of a file, ready to be saved. It is plain data, since it passes between threads. */
export interface Portion {
  links: Link[];
  problems: ImportProblem[];
  findings: number;
  skipped: number;
  /** About its size: what was read of the file for it, and what its links' texts have folded to. */
  bytes: number;
  /** How far its end is into the file, from 0 to 1. */
  progress: number;
}

export const emptyPortion = (): Portion => ({
  links: [],
  problems: [],
  findings: 0,
  skipped: 0,
  bytes: 0,
  progress: 1,
});

export const joinPortions = (first: Portion, second: Portion): Portion => ({
  links: first.links.concat(second.links),
  problems: first.problems.concat(second.problems),
  findings: first.findings + second.findings,
  skipped: first.skipped + second.skipped,
  bytes: first.bytes + second.bytes,
  progress: second.progress,
});
