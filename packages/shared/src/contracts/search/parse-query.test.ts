import { expect, it } from 'vitest';
import { fold } from './fold.ts';
import { markMatches } from './mark-matches.ts';
import { parseQuery } from './parse-query.ts';
import { queryFor } from './query.ts';

const day = (time) => (time === undefined ? '' : new Date(time).toISOString().slice(0, 10));

function show(query) {
  if (query.parts) return `${query.kind}(${query.parts.map(show).join(', ')})`;
  if (query.kind === 'not') return `!${show(query.part)}`;
  if (query.kind === 'text') return `<${query.text}>`;
  if (query.kind === 'saved') return `saved ${day(query.since)}..${day(query.until)}`;
  if (query.kind === 'rating') return `rating ${query.min}..${query.max}`;
  return `${query.kind} ${query.name ?? query.host ?? query.path ?? query.state}`;
}

it.each([
  ['a b OR c and not d', 'or(and(<a>, <b>), and(<c>, !<d>))'],
  ['-(a or b)c -"x  Y"', 'and(!or(<a>, <b>), <c>, !<x y>)'],
  ['“two words” "or"', 'and(<two words>, <or>)'],
  ['#c# tag:"two words" #"a ""b"""', 'and(tag c#, tag two words, tag a "b")'],
  ['SITE:https://Bücher.example/x folder:Dev/Rust', 'and(site xn--bcher-kva.example, folder Dev/Rust)'],
  ['rating:>7 rating:<=3 rating:5', 'and(rating 8..10, rating 0..3, rating 5..5)'],
  [
    'after:2024-01-31 before:2025 saved:2024-12',
    'and(saved 2024-02-01.., saved ..2025-01-01, saved 2024-12-01..2025-01-01)',
  ],
  ['c++ 50% a_b --force f(x) :) is:nonsense', 'and(<c++>, <50%>, <a_b>, <--force>, <f(x)>, <:)>, <is:nonsense>)'],
  ['(https://w.example/Rust_(language) or b)', 'or(<https://w.example/rust_(language)>, <b>)'],
  ['"open quote', '<open quote>'],
  ['((a or', '<a>'],
  ['title - site )', 'and(<title>, <site>)'],
  ['- # "" () is:unr rating:>= after:20 tag: -site:', 'and()'],
  ['not', '<not>'],
])('reads %s', (q, tree) => {
  expect(show(parseQuery(q))).toBe(tree);
});

it.each(['c#', 'a/b', 'to read', 'say "hi"', '(x', 'y)', '“z', '🙂', '-a', 'or'])(
  'finds the tag %s by its own query',
  (name) => {
    expect(show(parseQuery(`(${queryFor.tag(name)})`))).toBe(`tag ${name}`);
  },
);

it.each([
  ['Straße', 'strasse'],
  ['İzmir', 'izmir'],
  ['ISPARTA', 'ısparta'],
  ['Книга', 'книга'],
  ['Crème', 'creme'],
  ['ΟΔΟΣ', 'οδός'],
  ['ＸＲ４２００', 'xr4200'],
  ['Łódź', 'lodz'],
  ['ｶﾞｲﾄﾞ', 'ガイド'],
  ['co\u00adop', 'coop'],
])('folds %s like %s', (a, b) => {
  expect(fold(a)).toBe(fold(b));
});

it('keeps the marks that make another letter', () => {
  expect(fold('が')).not.toBe(fold('か'));
  expect(fold('कि')).not.toBe(fold('क'));
});

it('marks matches in the text as it was written', () => {
  expect(markMatches('Die Straße, Cre\u0300me', ['strass', 'creme'])).toEqual([
    { text: 'Die ', marked: false },
    { text: 'Straß', marked: true },
    { text: 'e, ', marked: false },
    { text: 'Cre\u0300me', marked: true },
  ]);
});
