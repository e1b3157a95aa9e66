import { expect, it } from 'vitest';
import { bookmarkUrlSchema, urlKey } from './url.ts';

it.each([
  [' example.org/A ', 'https://example.org/A'],
  ['HTTP://Example.org', 'HTTP://Example.org'],
  ['nas:5000/photos', 'https://nas:5000/photos'],
  ['//cdn.example/x', 'https://cdn.example/x'],
  ['http://my_host/', 'http://my_host/'],
  ['obsidian://open?vault=a b', 'obsidian://open?vault=a b'],
  ['tel:112', 'tel:112'],
])('stores %j as %j', (typed, stored) => {
  expect(bookmarkUrlSchema.parse(typed)).toBe(stored);
});

it.each([
  '',
  ' JavaScript:alert(1)',
  'javascript:1',
  'java\tscript:x',
  '\u0001javascript:x',
  'data:,x',
  'vbscript:x',
  'place:sort=8',
  '?lY47tw',
  'two words',
  'https://',
])('refuses %j', (typed) => {
  expect(bookmarkUrlSchema.safeParse(typed).success).toBe(false);
});

it.each([
  ['HTTPS://Example.ORG:443/a/', 'https://example.org/a'],
  ['https://bücher.example', 'https://xn--bcher-kva.example/'],
  ['https://a.example/x/?utm_source=feed&id=1&fbclid=z#top', 'https://a.example/x?id=1#top'],
])('takes %s for %s', (a, b) => {
  expect(urlKey(a)).toBe(urlKey(b));
});

it.each([
  ['https://a.example/A', 'https://a.example/a'],
  ['http://a.example', 'https://a.example'],
  ['https://www.a.example', 'https://a.example'],
  ['https://a.example/#/one', 'https://a.example/#/two'],
  ['https://a.example/?id=1', 'https://a.example/?id=2'],
  ['https://a.example:8443', 'https://a.example'],
])('tells %s from %s', (a, b) => {
  expect(urlKey(a)).not.toBe(urlKey(b));
});
