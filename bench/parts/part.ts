import type { Engine } from '@dogear/shared/testing/harness';
import type { Figures } from '../report/figures.ts';

export interface Run {
  /** The library to compare with: the given file, or a made one. */
  file: () => Buffer<ArrayBuffer>;
  /** How many bookmarks a made library has. */
  size: number;
  figures: Figures;
}

/** Each part starts a Dogear of its own. */
export type Part = (engine: Engine, run: Run) => Promise<void>;
