import { invalidFields } from '@dogear/shared/service';
import * as z from 'zod';

/** How far a copy has come: it has all commits before `seq`, and of that one the bookmarks up to `id`. */
export interface Position {
  profileId: string;
  seq: number;
  id: number;
  /** The head when the copy began. What was purged by then, the copy never held. */
  began: number;
  /** When the data was last restored, which numbers its commits anew. */
  restored: number;
}

const count = z.int().min(0);
const positionSchema = z.tuple([z.string(), count, count, count, count]);

export const encodePosition = ({ profileId, seq, id, began, restored }: Position): string =>
  Buffer.from(JSON.stringify([profileId, seq, id, began, restored])).toString('base64url');

export function decodePosition(text: string): Position {
  try {
    const [profileId, seq, id, began, restored] = positionSchema.parse(
      JSON.parse(Buffer.from(text, 'base64url').toString()),
    );
    return { profileId, seq, id, began, restored };
  } catch {
    throw invalidFields([{ field: 'since', message: 'must be the "next" of an earlier answer, or be left out' }]);
  }
}
