import { expect, it } from 'vitest';
import { complete, termAtCaret } from './term-at-caret.ts';

// `|` is the caret.
const read = (marked) => termAtCaret(marked.replace('|', ''), marked.indexOf('|'));

it.each([
  ['#|', 'tag', ''],
  ['owls -#bi|rds now', 'tag', 'bi'],
  ['(a or TAG:"to re|', 'tag', 'to re'],
  ['#c#|', 'tag', 'c#'],
  ['"a b" folder:Dev/R|', 'folder', 'Dev/R'],
  ['owls rat|', undefined, 'rat'],
])('reads the term of %s', (marked, operator, value) => {
  expect(read(marked)).toMatchObject({ operator, value });
});

it.each(['|', 'owls |', '|#birds', '"a #b|', '-|'])('finds nothing to complete in %s', (marked) => {
  expect(read(marked)).toBeUndefined();
});

it.each([
  ['owls -#bi|rd now', '#birds', 'owls -#birds |now'],
  ['(a or #t|)', 'tag:"to read"', '(a or tag:"to read"|)'],
  ['owls rat|', 'rating:', 'owls rating:|'],
])('completes %s and leaves the rest', (marked, completion, expected) => {
  const { text, caret } = complete(marked.replace('|', ''), read(marked), completion);
  expect(`${text.slice(0, caret)}|${text.slice(caret)}`).toBe(expected);
});
