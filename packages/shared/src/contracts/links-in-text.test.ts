import { expect, it } from 'vitest';
import { savesIn } from './links-in-text.ts';

const [a, b] = ['https://a.example/owls_(birds)', 'https://b.example/?x=1'];

it.each([
  [`${a} some words`, [{ url: a, title: 'some words' }]],
  [`Source: Name ${a}`, [{ url: a, title: 'Source: Name' }]],
  [`Source:${a}`, [{ url: a, title: 'Source' }]],
  [`Owls - ${a}.`, [{ url: a, title: 'Owls' }]],
  [`${a}. Worth a read`, [{ url: a, title: 'Worth a read' }]],
  [`On owls ${a}, with pictures`, [{ url: a, title: 'On owls, with pictures' }]],
  [`See ${a} for more`, [{ url: a, title: 'See for more' }]],
  [`[Owls](${a})`, [{ url: a, title: 'Owls' }]],
  [`<${a}>`, [{ url: a }]],
  [`${a} about node.js`, [{ url: a, title: 'about node.js' }]],
  [`${a} #birds C# is #1`, [{ url: a, title: 'C# is #1', tags: ['birds'] }]],
  [`${a} ${'long '.repeat(50)}`, [{ url: a, notes: 'long '.repeat(50).trim() }]],
  ['看https://a.example/天气。好', [{ url: 'https://a.example/天气', title: '看。好' }]],
  [`${a} ${b} ${a}`, [{ url: a }, { url: b }]],
  [`${a},${b}`, [{ url: a }, { url: b }]],
  [`compare ${a} ${b}`, [a, b].map((url) => ({ url, notes: 'compare' }))],
])('splits %s', (url, saves) => expect(savesIn({ url })).toEqual(saves));

it.each([
  'example.org',
  'https://a.example/Yahoo!',
  `https://a.example/?to=${a},${b}`,
  `web.archive.org/web/2020/${a}`,
  `view-source:${a}`,
  `javascript:open( '${a}' )`,
  'https://a.example/files/Annual report 2024.pdf',
  'file:///C:/My Documents/notes',
])('takes %s for one address', (url) => expect(savesIn({ url })).toEqual([{ url }]));

it('adds the words to the fields that came with them', () => {
  expect(savesIn({ url: `${a} at night #owls`, title: 'Mine', notes: 'First', tags: ['birds'] })).toEqual([
    { url: a, title: 'Mine', notes: 'First\n\nat night', tags: ['birds', 'owls'] },
  ]);
});
