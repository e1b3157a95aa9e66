import { expect, it } from 'vitest';
import { readShared } from './read-shared.ts';

const url = 'https://example.org/a_(b)';

it.each([
  [
    { url, title: 'Owls', text: 'They hoot.' },
    { url, title: 'Owls', description: 'They hoot.' },
  ],
  [
    { text: url, title: 'Owls' },
    { url, title: 'Owls', description: '' },
  ],
  [{ text: `Owls - ${url}` }, { url, title: 'Owls', description: '' }],
  [
    { text: `Owls\n${url}`, title: 'Owls' },
    { url, title: 'Owls', description: '' },
  ],
  [{ text: `Look (${url}).` }, { url }],
  [{ text: '看https://example.org/天气。好' }, { url: 'https://example.org/天气' }],
  [{ title: url }, { url, title: '' }],
  [{ text: 'no link' }, { url: '', title: 'no link' }],
  [
    { url, tags: '#a, to read,,A', notes: 'n' },
    { tags: ['a', 'to read'], notes: 'n' },
  ],
])('reads %j', (given, expected) => {
  expect(readShared(new URLSearchParams(given))).toMatchObject(expected);
});
