import { expect, it } from 'vitest';
import { minutesToRead } from './reading-time.ts';

it('counts words, or characters where a script has no spaces, and never says 0', () => {
  expect(['', 'word '.repeat(2_300), '今日天气。'.repeat(900)].map(minutesToRead)).toEqual([1, 10, 8]);
});
