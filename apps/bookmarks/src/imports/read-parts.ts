import { posix } from 'node:path';
import { ARTICLE_PART } from './articles.ts';
import type { Finding } from './formats/format.ts';
import { FORMATS } from './formats/index.ts';
import type { Part } from './imports.store.ts';

export interface Reading {
  /** From 0 to 1. */
  progress: number;
  /** All that was read, some of it perhaps twice. */
  bytes: number;
}

function placedIn({ name }: Part, finding: Finding): Finding {
  if (!name) return finding;
  const within = (place: string): string => (place === 'whole file' ? name : `${name}, ${place}`);
  return 'entry' in finding
    ? { entry: { ...finding.entry, place: within(finding.entry.place) } }
    : { problem: { ...finding.problem, place: within(finding.problem.place) } };
}

/** Reads each part in its own format, and keeps `reading` up to date. */
export async function* readParts(
  allParts: readonly Part[],
  open: (part: Part) => AsyncIterable<Buffer>,
  reading: Reading,
): AsyncGenerator<Finding> {
  const parts = allParts.filter(({ format }) => format !== ARTICLE_PART);
  const articles = new Map(allParts.filter(({ format }) => format === ARTICLE_PART).map((part) => [part.name, part]));
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  async function* followed(part: Part, start: number): AsyncGenerator<Buffer> {
    let at = start;
    for await (const piece of open(part)) {
      yield piece;
      reading.bytes += piece.length;
      reading.progress = (at += piece.length) / size;
    }
  }

  let start = 0;
  for (const part of parts) {
    const format = FORMATS.find(({ name }) => name === part.format);
    if (!format) throw new Error(`No reader for the format ${part.format}`);
    for await (const finding of format.read(() => followed(part, start))) {
      const article = 'entry' in finding ? finding.entry.article : undefined;
      const file = article?.file && articles.get(posix.join(posix.dirname(part.name), article.file));
      if (file) article.part = file;
      yield placedIn(part, finding);
    }
    start += part.size;
  }
}
