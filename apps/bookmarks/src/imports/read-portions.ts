import type { ImportProblem, Page } from '@dogear/shared/contracts';
import { blankRecord } from '../library/bookmark-record.ts';
import { indexEntry } from '../library/index-entry.ts';
import { checkEntry, type ImportedFields, shorten } from './check-entry.ts';
import type { Entry } from './formats/format.ts';
import { emptyPortion, type Link, type Portion, type ReadingOrder } from './portion.ts';
import { type ReadChunk, readPart } from './read-part.ts';
import { readParts } from './read-parts.ts';

const PORTION_FINDINGS = 100;
const PORTION_BYTES = 256 * 1024;
const SHOWN_URL_LENGTH = 200;
const UNFETCHED: Page = { status: 'skipped', reason: 'It was imported without fetching pages.' };

/** Indexes the link as a new bookmark, which most links of a large import become. */
function indexAsNew(fields: ImportedFields, position: number, { importId, fetch }: ReadingOrder): Link['entry'] {
  const { created_at = new Date().toISOString(), updated_at = created_at } = fields;
  const record = Object.assign(blankRecord(0, created_at), fields, {
    created_at,
    updated_at: updated_at > created_at ? updated_at : created_at,
    origin: { import_id: importId, entry: position },
  });
  if (!fetch) record.page = UNFETCHED;
  return indexEntry(record);
}

function addEntry(portion: Portion, entry: Entry, position: number, order: ReadingOrder): void {
  const { fields, faults } = checkEntry(entry);
  const where: Omit<ImportProblem, 'message'> = { place: entry.place, url: shorten(entry.url, SHOWN_URL_LENGTH) };
  for (const message of faults) portion.problems.push({ ...where, message });
  if (!fields) portion.skipped++;
  else {
    const isDated = fields.created_at !== undefined;
    const indexed = indexAsNew(fields, position, order);
    portion.links.push({ entry: indexed, isDated, article: entry.article, where });
    portion.bytes += indexed.text.length + indexed.facets.length;
  }
}

/** All the work of an import that needs no library: reading, checking and indexing. The last portion may be empty. */
export async function* readPortions(order: ReadingOrder, readChunk: ReadChunk): AsyncGenerator<Portion, undefined> {
  const reading = { progress: 0, bytes: 0 };
  let portion = emptyPortion();
  let [position, givenBytes] = [-1, 0];
  for await (const finding of readParts(order.parts, (part) => readPart(part, readChunk), reading)) {
    if (++position < order.position) {
      givenBytes = reading.bytes;
      continue;
    }
    if ('problem' in finding) portion.problems.push(finding.problem);
    else addEntry(portion, finding.entry, position, order);
    portion.bytes = Math.max(portion.bytes, reading.bytes - givenBytes);
    if (++portion.findings < PORTION_FINDINGS && portion.bytes < PORTION_BYTES) continue;
    yield { ...portion, progress: reading.progress };
    [portion, givenBytes] = [emptyPortion(), reading.bytes];
  }
  yield portion;
}
