// Node 20's own decoder reads windows-1252 as Latin-1, which loses quotes and dashes.
import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import sniffEncoding from 'html-encoding-sniffer';
import { guessCodePage } from '../../imports/reading/code-page.ts';

const SAMPLE_BYTES = 64 * 1024;
const HEADER_CHARSET = /;\s*charset\s*=\s*["']?([\w:.-]+)/i;
const LATE_CHARSET = /<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding)\s*=\s*["']?(?!utf-16)([\w:.-]+)/i;

function isUtf8(bytes: Buffer): boolean {
  try {
    // As a stream, because a page that was cut may end inside a character.
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** What browsers do when the first kilobyte names no encoding: take a later `meta`, or else guess. */
function undeclaredEncoding(bytes: Buffer): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const late = normalizeEncoding(LATE_CHARSET.exec(sample.toString('latin1'))?.[1] ?? '');
  return late ?? (isUtf8(bytes) ? 'utf-8' : guessCodePage(sample).encoding);
}

/** The encoding comes from the byte-order mark, the header or a `meta` tag, in that order. */
export function decodePage(bytes: Buffer, contentType: string): string {
  const transportLayerEncodingLabel = HEADER_CHARSET.exec(contentType)?.[1];
  const declared = sniffEncoding(bytes, { transportLayerEncodingLabel, defaultEncoding: '' });
  return legacyHookDecode(bytes, normalizeEncoding(declared || undeclaredEncoding(bytes)) ?? 'windows-1252');
}
