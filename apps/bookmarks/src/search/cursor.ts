import type { Sort } from '@dogear/shared/contracts';
import { invalidFields } from '@dogear/shared/service';
import * as z from 'zod';
import type { Position } from '../library/sort-keys.ts';

/** Where a page ended. Results come in tiers, of which only relevance has several. */
export interface Cursor {
  tier: number;
  after: Position;
}

const titleKeySchema = z.string().refine((key) => key.isWellFormed() && !key.includes('\0'));

export const encodeCursor = (sort: Sort, { tier, after }: Cursor): string =>
  Buffer.from(JSON.stringify([sort, tier, ...after])).toString('base64url');

export function decodeCursor(sort: Sort, cursor: string): Cursor {
  const schema = z.tuple([z.literal(sort), z.int().min(0), sort === 'title' ? titleKeySchema : z.int(), z.int()]);
  try {
    const [, tier, key, id] = schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { tier, after: [key, id] };
  } catch {
    throw invalidFields([{ field: 'cursor', message: 'must come from the Link header of a list with the same sort' }]);
  }
}
