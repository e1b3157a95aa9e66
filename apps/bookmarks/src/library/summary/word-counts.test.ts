import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TrigramBlocks } from './trigram-blocks.ts';
import { WordCounts } from './word-counts.ts';

const letters = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...Array.from('abcdefghijklmnopé天')), minLength, maxLength });
const WORDS = [...new Set(fc.sample(letters(1, 12), { seed: 1, numRuns: 8_000 }))];

it('finds the words that a plain scan finds, across many blocks', () => {
  const counts = new WordCounts();
  for (const word of WORDS) counts.add(Buffer.from(word), 0, Buffer.byteLength(word), 1);
  const lines = WORDS.map((word) => `\n${word}\n`);
  const matching = (pattern) => Array.from(counts.matching(pattern), ([word]) => `\n${word}\n`);
  expect(lines.flatMap(matching)).toEqual(lines);

  const edge = fc.constantFrom('', '\n');
  const property = fc.property(edge, letters(1, 4), edge, (...parts) => {
    const pattern = parts.join('');
    expect(matching(pattern)).toEqual(lines.filter((line) => line.includes(pattern)));
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

it('knows its words again while its table grows', () => {
  const [counts, expected] = [new WordCounts(), new Map()];
  for (const word of WORDS.flatMap((each, n) => [each, WORDS[n >> 1], WORDS[n >> 4]])) {
    counts.addEach(word, 1);
    expected.set(word, (expected.get(word) ?? 0) + 1);
  }
  expect([...counts.entries()]).toEqual([...expected]);
});

it('reads a small part of the vocabulary for a rare word', () => {
  const words = [...WORDS, 'zeppelin'];
  const text = Buffer.from(`\n${words.join('\n')}\n`);
  const blocks = new TrigramBlocks();
  let start = 0;
  for (const word of words) blocks.add(text, start, (start += Buffer.byteLength(word) + 1) + 1);
  const read = Array.from(blocks.stretchesFor(Buffer.from('zeppelin')), (stretch) => text.subarray(...stretch)).join(
    '',
  );
  expect(read).toContain('\nzeppelin\n');
  expect(read.length).toBeLessThan(text.length / 10);
});
