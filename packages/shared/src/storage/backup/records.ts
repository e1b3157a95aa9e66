import type { Collection, StoredRecord } from '../collection.ts';
import type { DeclaredCollection } from '../database.ts';
import { DuplicateError } from '../errors.ts';

/** A record as plain JSON, with its bytes in base64. */
export interface PortableRecord {
  id: string;
  bytes?: string;
}

type AnyRecord = StoredRecord & Record<string, unknown>;

/** Records with unique values are small, so most fit one page, within which they cannot clash. */
const PAGE = 500;

const uniqueIndexesOf = ({ indexes = [] }: DeclaredCollection): string[][] =>
  indexes.filter(({ unique }) => unique).map(({ fields }) => fields);

export const fromPortable = ({ bytes, ...fields }: PortableRecord): StoredRecord =>
  bytes === undefined ? fields : { ...fields, bytes: Buffer.from(bytes, 'base64') };

/** By id, which no write changes: a record that is there throughout comes exactly once. */
export async function* walkRecords(records: Collection<StoredRecord>): AsyncGenerator<PortableRecord> {
  const options = { sort: { id: 'asc' }, limit: PAGE, oneBatch: true } as const;
  let page = await records.find({}, options);
  for (let last = page.at(-1); last; last = page.at(-1)) {
    for (const { bytes, ...fields } of page) yield bytes ? { ...fields, bytes: bytes.toString('base64') } : fields;
    page = await records.find({ id: { gt: last.id } }, options);
  }
}

/**
 * A unique value may pass from one record to another during a walk, and so be in a backup twice. The record that was
 * read later is its true holder, and the other is left with null.
 */
export async function putBack(
  records: Collection<StoredRecord>,
  spec: DeclaredCollection,
  record: StoredRecord,
): Promise<void> {
  try {
    await records.put(record);
  } catch (error) {
    if (!(error instanceof DuplicateError)) throw error;
    for (const fields of uniqueIndexesOf(spec)) {
      const values = fields.map((field) => [field, (record as AnyRecord)[field]] as const);
      if (values.some(([, value]) => typeof value !== 'string')) continue;
      await records.updateAll(Object.fromEntries(values), Object.fromEntries([[fields.at(-1), null]]));
    }
    await records.put(record);
  }
}
