import { formatCount, type ImportProblem, LIMITS } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { letOthersIn } from '../library/turns.ts';
import { ARTICLE_LENGTH, ARTICLE_PART } from './articles.ts';
import { type Bytes, peek } from './containers/bytes.ts';
import { type Contents, type Member, unpack } from './containers/unpack.ts';
import { recognise, refusalOf } from './formats/index.ts';
import type { Part } from './imports.store.ts';
import { notBookmarks } from './refusals.ts';

export interface Intake {
  format: string;
  parts: Part[];
  problems: ImportProblem[];
}

/** Stores a chunk, and returns its number. */
type KeepChunk = (chunk: Buffer) => Promise<number>;

const CHUNK_BYTES = 512 * 1024;
const MAX_MEMBERS = 20_000;
const NAMED_IN_REFUSAL = 3;
const LINE_FEED = 10;
const ZIP_FORMATS: Record<string, string> = { 'pocket-csv': 'pocket-zip', 'omnivore-json': 'omnivore-zip' };

async function* inChunks(bytes: Bytes): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of bytes) {
    pieces.push(piece);
    size += piece.length;
    if (size < CHUNK_BYTES) continue;
    yield Buffer.concat(pieces);
    // An upload from nearby never has to be waited for.
    await letOthersIn();
    [pieces, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(pieces);
}

/** Stores a member only if it holds bookmarks, and otherwise says what it seems to be. */
async function keepMember(member: Member, keep: KeepChunk): Promise<{ part: Part; fault?: string } | { kind: string }> {
  if (member.obstacle) return { kind: member.obstacle };
  let fault: string | undefined;
  const { head, all, close } = await peek(
    member.open((found) => (fault ??= found)),
    CHUNK_BYTES,
  );
  const recognised = await recognise(head);
  if ('kind' in recognised) {
    await close();
    return { kind: fault ?? recognised.kind };
  }

  const part: Part = { name: member.name, format: recognised.format.name, chunk: -1, size: 0 };
  let lastLineEnd = 0;
  for await (const chunk of inChunks(all)) {
    const number = await keep(chunk);
    if (part.size === 0) part.chunk = number;
    if (chunk.includes(LINE_FEED)) lastLineEnd = part.size + chunk.lastIndexOf(LINE_FEED) + 1;
    part.size += chunk.length;
  }
  // Markup and JSON show where they break off, but half a line of text would pass for a whole address.
  const isLines = !/^\W{0,4}\s*[[{<]/.test(head.toString('latin1', 0, 1024));
  if (fault === 'cut short' && isLines) part.size = lastLineEnd;
  return { part, fault };
}

/** Articles have a budget of their own, since too many of them must not cost the links. */
async function keepArticles(articles: readonly Member[], keep: KeepChunk): Promise<Part[]> {
  const parts: Part[] = [];
  let budget: number = LIMITS.importBytes;
  for (const member of articles.filter(({ obstacle }) => !obstacle).slice(0, MAX_MEMBERS)) {
    const part: Part = { name: member.name, format: ARTICLE_PART, chunk: -1, size: 0 };
    const faults: string[] = [];
    for await (const chunk of inChunks(member.open((fault) => void faults.push(fault)))) {
      const number = await keep(chunk);
      if (part.size === 0) part.chunk = number;
      part.size += chunk.length;
      // A character takes at most three bytes, so the cut that follows is noticed.
      if (part.size > ARTICLE_LENGTH * 3) break;
    }
    if (faults.length === 0) parts.push(part);
    if ((budget -= part.size) <= 0) break;
  }
  return parts;
}

function kindOfZip({ isCutShort }: Contents, leftOut: readonly { name: string; kind: string }[]): string {
  const named = leftOut.slice(0, NAMED_IN_REFUSAL).map(({ name, kind }) => `${name} is ${kind}`);
  if (leftOut.length > named.length) named.push(`and ${formatCount(leftOut.length - named.length)} more`);
  const zip = isCutShort ? 'a zip that was cut short before any bookmarks' : 'a zip without bookmarks that can be read';
  return named.length > 0 ? `${zip}: ${named.join('; ')}` : zip;
}

async function keepContents(contents: Contents, keep: KeepChunk): Promise<Intake> {
  const { isZip, isCutShort, members, articles, problems } = contents;
  if (members.length > MAX_MEMBERS) {
    throw new Problem(413, 'file_too_large', `The zip is over the limit of ${formatCount(MAX_MEMBERS)} files to read.`);
  }
  const report = (name: string, message: string): void => void problems.push({ place: name || 'whole file', message });
  if (isCutShort) report('', 'The zip was cut short. What is whole was read, but files at its end may be missing.');

  const parts: Part[] = [];
  const leftOut: { name: string; kind: string }[] = [];
  for (const member of members) {
    const result = await keepMember(member, keep);
    if ('kind' in result) {
      if (!isZip) throw notBookmarks(refusalOf(result.kind));
      leftOut.push({ name: member.name, kind: result.kind });
      continue;
    }
    parts.push(result.part);
    if (result.fault) report(member.name, `The packed file is ${result.fault}. What could be unpacked was read.`);
  }
  const [format, ...others] = new Set(parts.map((part) => part.format));
  if (!format) throw notBookmarks(refusalOf(kindOfZip(contents, leftOut)));
  for (const { name, kind } of leftOut) report(name, `Left out: it seems to be ${kind}.`);
  const kept = await keepArticles(articles, keep);
  const lost = articles.length - kept.length;
  if (lost > 0) report('', `Left out as damaged or past the limits: ${formatCount(lost)} of the saved articles.`);
  parts.push(...kept);
  return { format: others.length > 0 ? 'zip' : (isZip && ZIP_FORMATS[format]) || format, parts, problems };
}

/** Unpacks an upload and keeps the bookmark files in it. Nothing else of it reaches the database. */
export const takeIn = (upload: Bytes, keep: KeepChunk): Promise<Intake> =>
  unpack(upload, (contents) => keepContents(contents, keep));
