import type { ImportProblem } from '@dogear/shared/contracts';
import type { Part } from '../imports.store.ts';

/** The text of a link's page, not yet sanitised. */
export interface Article {
  html?: string;
  /** Where it is instead, from the folder of the file that names it. `readParts` then provides `part`. */
  file?: string;
  part?: Part;
  title?: string;
  fetched_at?: string;
}

/** One link as a file gives it, not yet checked. */
export interface Entry {
  /** Where in the file, such as `line 12`. */
  place: string;
  url: string;
  title?: string;
  description?: string;
  notes?: string;
  tags?: readonly string[];
  folder?: readonly string[];
  rating?: string | number;
  unread?: boolean;
  archived?: boolean;
  /** In any spelling that `readTime` knows. */
  created_at?: string | number;
  updated_at?: string | number;
  article?: Article;
}

export type Finding = { entry: Entry } | { problem: ImportProblem };

/** The start of a file, which is all that a format is recognised by. */
export interface FileHead {
  bytes: Buffer;
  text: string;
}

export interface Format {
  name: string;
  /** What to call it when telling someone which files are accepted. */
  label: string;
  recognises(head: FileHead): boolean;
  /**
   * Each call of `open` gives the file from its start. Must find the same things in the same order each time: an
   * interrupted import resumes by counting them.
   */
  read(open: () => AsyncIterable<Buffer>): AsyncIterable<Finding>;
}
