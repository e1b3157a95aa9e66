import chardet from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
/** Windows' supersets of what the detector names. */
const SUPERSETS: Record<string, string> = {
  'ISO-8859-1': WESTERN,
  'ISO-8859-9': 'windows-1254',
};
const SURE = 30;
const SURE_LEAD = 1.5;

/** The pieces of text around the bytes in question. Addresses and markup would make every file look English. */
function prose(sample: Buffer): Buffer {
  const pieces = sample.toString('latin1', 0, 65_536).split(/[\n\t,;<>"]/);
  return Buffer.from(pieces.filter((piece) => /\P{ASCII}/u.test(piece)).join(' '), 'latin1');
}

/** Guesses the code page of bytes that are not UTF-8. */
export function guessCodePage(sample: Buffer): { encoding: string; isSure: boolean } {
  const text = prose(sample);
  const [best, ...others] = chardet
    .analyse(text)
    .map(({ name, confidence }) => ({ encoding: SUPERSETS[name] ?? name, confidence }))
    .filter(({ encoding }) => !/^(?:utf|ascii)/i.test(encoding) && iconv.encodingExists(encoding));
  const rival = others.find(({ encoding }) => encoding !== best?.encoding)?.confidence ?? 0;
  const written = text.toString('latin1');
  const evidence = written.match(/\P{ASCII}/gu)?.length ?? 0;
  if (best && evidence >= 20 && best.confidence >= SURE && best.confidence >= rival * SURE_LEAD) {
    return { encoding: best.encoding, isSure: true };
  }
  // Western words never have four accented letters in a row, so then any other guess is better.
  const other =
    /\P{ASCII}{4}/u.test(written) && [best, ...others].find((each) => each && !/125[0248]|8859-2/.test(each.encoding));
  return { encoding: other ? other.encoding : WESTERN, isSure: false };
}
