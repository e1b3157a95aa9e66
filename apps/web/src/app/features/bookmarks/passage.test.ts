import { expect, it } from 'vitest';
import { passageOf } from './passage.ts';

it('gives no passage when the title shows every word, or no text holds one', () => {
  expect(passageOf(['About owls'], 'Barn Owls', ['owls'])).toBeUndefined();
  expect(passageOf(['About owls'], 'Birds', ['heron'])).toBeUndefined();
});

it('finds the word that the title lacks, as search folds it', () => {
  expect(passageOf(['About owls', 'In der Straße'], 'Owls', ['owls', 'strasse'])).toBe('In der Straße');
});

it.each([30, 995, 1_000, 1_218, 99_000])('keeps a match at character %i near the start', (at) => {
  const passage = passageOf([`${'🦉'.repeat(at / 2)}xheron${' and so on'.repeat(50)}`], '', ['heron']);
  expect(passage).toMatch(/^…🦉{1,14}xheron and so on.*…$/u);
});
