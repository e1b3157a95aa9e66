import { expect, it } from 'vitest';
import { nameOf } from './format.ts';
import { readableHost } from './hosts.ts';

const encoded = (host) => new URL(`https://${host}`).hostname;

it.each([
  'пример.рф',
  'сахар.рф',
  'библиотека.org',
  'bücher.example',
  'żółw.example',
  'θάλασσα.gr',
  '例え.テスト',
  'コーヒー.jp',
  '도서관.kr',
  'مكتبة.example',
  'किताब.example',
])('shows %s in its own script', (host) => {
  expect(readableHost(encoded(host))).toBe(host);
});

it.each([
  ['Latin with a Cyrillic letter', 'ex\u0430mple.org'],
  ['Cyrillic that reads as Latin', '\u0441\u043e\u0440\u0443.org'],
  ['Greek that reads as Latin', '\u03bf\u03ba.org'],
  ['Armenian that reads as Latin', '\u0585\u057d.org'],
  ['an i without its dot', 'l\u0131nk.org'],
  ['a dot below', 'ex\u1ea1mple.org'],
  ['a letter that reads as a slash', 'example.org\u30cepage.example'],
  ['a symbol', 'i\u2665owls.org'],
])('leaves %s in punycode', (_what, host) => {
  expect(readableHost(encoded(host))).toMatch(/xn--/);
});

it.each(['xn--example-.org', 'xn--!.org'])('leaves the malformed %s as it is', (host) => {
  expect(readableHost(host)).toBe(host);
});

it('names a bookmark that has no title by the same rule, however its address was typed', () => {
  expect(nameOf({ title: '', url: `https://www.${encoded('пример.рф')}:8443/a` })).toBe('пример.рф:8443/a');
  expect(nameOf({ title: '', url: 'https://ex\u0430mple.org/' })).toBe(encoded('ex\u0430mple.org'));
});
