import type { FileHead, Format } from '../format.ts';
import { DIALECTS } from './dialects.ts';
import { findLayout, type Layout } from './layout.ts';
import { readTable } from './read-table.ts';

/** Every dialect asks about the same file. */
const layouts = new WeakMap<FileHead, Layout | undefined>();

function layoutOf(head: FileHead): Layout | undefined {
  if (!layouts.has(head)) layouts.set(head, findLayout(head.text));
  return layouts.get(head);
}

export const CSV_FORMATS: readonly Format[] = DIALECTS.map((dialect) => ({
  name: dialect.name,
  label: dialect.label,
  recognises(head) {
    const layout = layoutOf(head);
    return layout !== undefined && dialect.matches(layout.keys);
  },
  read: (open) => readTable(open, dialect),
}));
