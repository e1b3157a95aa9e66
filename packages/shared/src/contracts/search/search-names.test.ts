import { expect, it } from 'vitest';
import { publicHeading, suggestedName } from './search-names.ts';

it.each([
  ['#health -#private -(folder:Diary or "my doctor")', 'Health'],
  ['folder:Dev/Rust "error handling" is:unread', 'Rust error handling unread'],
  ['site:github.com #rust', 'github.com rust'],
  ['-#private', ''],
])('suggests for %s a name without what it leaves out', (q, name) => {
  expect(suggestedName(q)).toBe(name);
});

it.each([
  [{ name: '-#private', q: '-#private' }, 'Bookmarks'],
  [{ name: '#rust', q: '#rust' }, '#rust'],
  [{ name: '#health -#private', q: '#health -#personal' }, 'Health'],
  [{ name: '#recipes -confidential', q: '#recipes -confidential is:read' }, 'Recipes'],
  [{ name: 'Recipes not vegan', q: '#recipes -vegan' }, 'Recipes not vegan'],
  [{ name: 'Reading -2025', q: '#a -#b' }, 'Reading -2025'],
])('heads the public page of %o', (search, heading) => {
  expect(publicHeading(search)).toBe(heading);
});
