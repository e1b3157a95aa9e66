import { decodeText } from '../reading/decode-text.ts';
import { CSV_FORMATS } from './csv/index.ts';
import type { FileHead, Format } from './format.ts';
import { JSON_FORMATS } from './json/index.ts';
import { oneTab, urlList } from './link-lists.ts';
import { netscape } from './netscape.ts';
import { pocketHtml } from './pocket-html.ts';
import { privateKind } from './private-data.ts';

/** The first that recognises a file reads it. */
export const FORMATS: readonly Format[] = [...JSON_FORMATS, ...CSV_FORMATS, pocketHtml, netscape, oneTab, urlList];

const OTHER_KINDS: readonly [signature: RegExp, kind: string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^(?:.PNG|\xFF\xD8\xFF|GIF8|RIFF.{4}WEBP)/s, 'a picture'],
  [/^SQLite format 3/, 'a database'],
  [/^(?:PK\p{Cc}{2}|\p{Cc}\x8B|7z\xBC|Rar!|mozLz40)/u, 'a compressed file'],
];

function guessKind({ bytes, text }: FileHead): string {
  const start = bytes.toString('latin1', 0, 16);
  const kind = OTHER_KINDS.find(([signature]) => signature.test(start))?.[1];
  if (kind) return kind;
  if (text.trim() === '') return 'empty';
  if (text.includes('\0')) return 'binary data';
  if (/^\s*[[{]/.test(text)) return 'JSON';
  return /^\s*</.test(text) ? 'a web page or XML, without a list of bookmarks' : 'plain text';
}

/** A tar, or a zip within a zip, may show its bookmarks as plain text, and has other files among them. */
const isArchive = (bytes: Buffer): boolean =>
  bytes.includes('PK\x03\x04') || /^ustar(?:\0| {2}\0)/.test(bytes.toString('latin1', 257, 265));

export const refusalOf = (kind: string): string =>
  `This file seems to be ${kind}. Dogear imports ${[...new Set(FORMATS.map(({ label }) => label))].join(', ')}, also in a zip or gzip.`;

/** Finds the format from the first bytes of a file, or says why there is none. */
export async function recognise(bytes: Buffer): Promise<{ format: Format } | { kind: string; refusal: string }> {
  let text = '';
  for await (const piece of decodeText([bytes], () => undefined)) text += piece;
  const unwanted = isArchive(bytes) ? 'an archive to unpack first' : privateKind(text);
  const format = !unwanted && FORMATS.find((each) => each.recognises({ bytes, text }));
  if (format) return { format };
  const kind = unwanted ?? guessKind({ bytes, text });
  return { kind, refusal: refusalOf(kind) };
}
