import { decodeText } from '../reading/decode-text.ts';
import { isAddress, isPlainText } from '../reading/link-text.ts';
import { LINE_TOO_LONG, textLines } from '../reading/text-lines.ts';
import { holdsPasswords } from './csv/layout.ts';
import type { Entry, Finding, Format } from './format.ts';

type Link = Pick<Entry, 'url' | 'title'>;

const BULLET = /^(?:[-*+•]|\d{1,7}[.)])\s+(?:\[[ x]\]\s+)?/;
const MARKDOWN_LINK = /^\[(.{0,4096}?)\]\((\S+)\)/;
const SHOWN_LENGTH = 80;
/** Below this share of lines with a link, a file is prose or a log that mentions some. */
const MIN_SHARE = 0.2;

const unwrap = (word: string): string => word.replace(/[,;]{1,9}$/, '').replace(/^[<"'](.*)[>"']$/, '$1');

/** A line's links: any number by themselves, or one with its title before or after it. */
function linksIn(line: string): Link[] {
  const text = line.trim().replace(BULLET, '');
  const [, label, target] = MARKDOWN_LINK.exec(text) ?? [];
  if (target && isAddress(target)) return [{ url: target, title: label }];

  // OneTab's titles hold " | " too, so the first one counts.
  const bar = text.indexOf(' | ');
  if (bar > 0 && isAddress(text.slice(0, bar))) return [{ url: text.slice(0, bar), title: text.slice(bar + 3).trim() }];

  const words = text
    .split(/\s+|[,;](?=https?:\/\/)/)
    .map(unwrap)
    .filter(Boolean);
  if (words.every(isAddress)) return words.map((url) => ({ url }));
  const [first = '', last = ''] = [words[0], words.at(-1)];
  // Beside other words, only a scheme marks an address: "example.com is down" is a sentence.
  const isLink = (word: string): boolean => isAddress(word) && (word.includes('://') || word.startsWith('javascript:'));
  if (isLink(first)) return [{ url: first, title: text.replace(/^\S+\s*(?:[-–—|:](?:\s+|$))?/, '') }];
  if (isLink(last))
    return [
      {
        url: last,
        title: words
          .slice(0, -1)
          .join(' ')
          .replace(/ [-–—|]$|:$/, ''),
      },
    ];
  return [];
}

async function* read(open: () => AsyncIterable<Buffer>): AsyncGenerator<Finding> {
  const warnings: Finding[] = [];
  const text = decodeText(open(), (message) => warnings.push({ problem: { place: 'whole file', message } }));
  for await (const lines of textLines(text)) {
    for (const line of lines) {
      const place = `line ${line.number}`;
      const links = line.tooLong ? [] : linksIn(line.text);
      for (const link of links) yield { entry: { place, ...link } };
      if (links.length > 0 || line.text.trim() === '') continue;
      const shown = line.text.trim().slice(0, SHOWN_LENGTH).toWellFormed();
      yield {
        problem: { place, message: line.tooLong ? LINE_TOO_LONG : `"${shown}" is not a link, and was left out.` },
      };
    }
  }
  yield* warnings;
}

function isList(text: string, isItem: (line: string) => boolean): boolean {
  if (!isPlainText(text)) return false;
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.filter(isItem).length >= Math.max(1, lines.length * MIN_SHARE) && !holdsPasswords(text);
}

export const oneTab: Format = {
  name: 'onetab',
  label: "OneTab's list",
  recognises: ({ text }) => isList(text, (line) => isAddress(/^(\S+) \| /.exec(line.trim())?.[1] ?? '')),
  read,
};

export const urlList: Format = {
  name: 'url-list',
  label: 'a text file with one address on each line',
  recognises: ({ text }) => isList(text, (line) => linksIn(line).length > 0),
  read,
};
