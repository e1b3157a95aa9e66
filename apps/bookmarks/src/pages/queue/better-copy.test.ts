import { expect, it } from 'vitest';
import { isParked } from '../extraction/walls.ts';
import { compareWithCopy } from './better-copy.ts';
import { destinationOf } from './redirects.ts';

it.each([
  ['http://a.test/post/', 'https://www.a.test/Post/index.html?utm_source=x', 'same'],
  ['a.test/post', 'a.test/', 'home'],
  ['a.test/post', 'a.test/en-gb/home', 'home'],
  ['blog.a.test/post', 'a.test', 'home'],
  ['a.test/2019/otters', 'buyer.test', 'home'],
  ['a.test/index.php', 'a.test/en', 'same-site'],
  ['a.test/post', 'a.test/?p=12', 'above'],
  ['a.test/?p=12', 'a.test/', 'above'],
  ['a.test/blog/post', 'a.test/blog', 'above'],
  ['a.test/blog', 'blog.a.test', 'other-site'],
  ['short.test/x7Gh', 'a.test', 'other-site'],
  ['a.test/post', 'a.test/login?next=/post', 'wall'],
  ['a.test', 'a.test/login', 'same-site'],
  ['a.test/post', 'www.hugedomains.com/profile?d=a.test', 'domain-dealer'],
  ['sedo.com/a', 'sedo.com/b', 'same-site'],
])('knows where %s has led at %s', (from, to, destination) => {
  const [expected, reached] = [from, to].map((url) => (url.startsWith('http') ? url : `https://${url}`));
  expect(destinationOf(expected, reached)).toBe(destination);
});

const LONG = 'Insurance, loans and hotels. '.repeat(100);

it.each([
  ['a.test is for sale | Dealer', LONG, true],
  ['a.test', 'This domain may be for sale. Related searches.', true],
  ['a.test', 'Diese Domain steht zum Verkauf!', true],
  ['Scams', 'Beware of pages that say "buy this domain".', false],
  ['My first sale', `I wrote that this domain is for sale. ${LONG}`, false],
  ['The house is for sale', 'Three bedrooms.', false],
])('tells whether "%s" is parked (%#)', (title, text, parked) => expect(isParked({ title, text })).toBe(parked));

const url = 'https://a.test/blog/otters';
const text = 'Otters hold hands while they sleep, so that none drifts away.';
const OTHER = 'Beavers build dams across small rivers, and live inside lodges.';
const LIST = `${text} ${OTHER} Herons stand very still. Voles tunnel under snow.`;

it.each([
  ['a revision', {}, { text: `${text} Updated in spring.` }, 'revision'],
  ['another text, at a check', {}, { text: OTHER }, 'other-text'],
  ['another text, on request', {}, { text: OTHER, replaces: 'unless-worse' }, 'successor'],
  ['a teaser, on request', {}, { text: text.slice(0, 40), replaces: 'unless-worse' }, 'other-text'],
  ['a list that includes it', {}, { title: 'Blog', text: LIST, source: 'https://a.test/blog' }, 'other-page'],
  ['the next of a series', {}, { title: 'Two', text: OTHER, source: 'https://a.test/blog/two' }, 'other-text'],
  [
    'a change behind a short link',
    { source: 'https://b.test/' },
    { title: 'New', text: OTHER, source: 'https://b.test/', replaces: 'unless-worse' },
    'successor',
  ],
  ['the page at a new address', { isOfEarlierUrl: true }, { text: OTHER }, 'successor'],
  ['a stub at a new address', { isOfEarlierUrl: true }, { text: 'Soon.' }, 'other-text'],
  ['a revised article about errors', { title: 'Not found' }, { title: 'Not found', text: `${text} More.` }, 'revision'],
])('compares a copy with %s', (_name, kept, fetched, comparison) => {
  const page = { title: 'Otters', text, url, source: url };
  expect(compareWithCopy({ ...page, ...kept }, { ...page, replaces: 'if-revised', ...fetched })).toBe(comparison);
});
