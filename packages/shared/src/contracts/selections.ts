import * as z from 'zod';
import { countSchema, idSchema } from './fields.ts';
import { formatCount, LIMITS } from './limits.ts';

const RUN = /^([\da-z]{1,11})(?:-([\da-z]{1,5}))?$/;

/**
 * A selection holds its ids itself, so nothing is stored and nothing expires. Each run of consecutive ids is its
 * distance from the run before, and after a dash how many follow, in base 36. It grants nothing: reads name the owner.
 */
export function packSelection(ids: Iterable<number>): string {
  const runs: [gap: number, following: number][] = [];
  let last = 0;
  for (const id of Float64Array.from(ids).toSorted()) {
    const run = runs.at(-1);
    if (run && id === last + 1) run[1]++;
    else if (id > last) runs.push([id - last, 0]);
    last = id;
  }
  return runs.map(([gap, following]) => gap.toString(36) + (following ? `-${following.toString(36)}` : '')).join('.');
}

/** The ids in rising order. Undefined if it is no selection, or past the limit. */
export function unpackSelection(selection: string): number[] | undefined {
  const ids: number[] = [];
  for (const run of selection === '' ? [] : selection.split('.')) {
    const [, gap = '0', following = '0'] = RUN.exec(run) ?? [];
    const first = (ids.at(-1) ?? 0) + parseInt(gap, 36);
    const count = parseInt(following, 36) + 1;
    if (first === (ids.at(-1) ?? 0) || !Number.isSafeInteger(first + count)) return undefined;
    if (ids.length + count > LIMITS.selection) return undefined;
    for (let step = 0; step < count; step++) ids.push(first + step);
  }
  return ids;
}

/** `GET /bookmarks/selection`: `selection` stands for exactly the bookmarks that a search found at that moment. */
export const selectionSchema = countSchema.extend({ selection: z.string() });
export type Selection = z.infer<typeof selectionSchema>;

export const chosenFields = {
  ids: z.array(idSchema, 'must be an array of ids').optional(),
  selection: z
    .string('must be a string')
    .refine(
      (selection) => unpackSelection(selection) !== undefined,
      `must be as Dogear gave it, and of at most ${formatCount(LIMITS.selection)} bookmarks`,
    )
    .optional(),
};

export const chosenBookmarksSchema = z
  .strictObject(chosenFields)
  .refine(
    ({ ids, selection }) => (ids === undefined) !== (selection === undefined),
    'must have either ids or selection',
  );
export type ChosenBookmarks = z.infer<typeof chosenBookmarksSchema>;

/** Each id once. */
export const chosenIds = ({ ids = [], selection }: ChosenBookmarks): number[] =>
  selection === undefined ? [...new Set(ids.map(Number))] : (unpackSelection(selection) ?? []);
