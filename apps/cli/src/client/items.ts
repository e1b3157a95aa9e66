import { createInterface } from 'node:readline';
import { EXIT, Refusal } from '../terminal/refusal.ts';

/** The arguments, with the lines of standard input in place of `-`, or of none. */
export async function* itemsOf(given: string[], what: string): AsyncGenerator<string> {
  if (given.length === 0 && process.stdin.isTTY) {
    throw new Refusal(`Give ${what} as arguments, or one on each line of standard input.`, EXIT.usage);
  }
  for (const item of new Set(given.length > 0 ? given : ['-'])) {
    if (item !== '-') yield item;
    else for await (const line of createInterface({ input: process.stdin })) if (line.trim()) yield line.trim();
  }
}
