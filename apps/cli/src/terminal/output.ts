import { Refusal } from './refusal.ts';
import { safeJson, safeLine } from './safe-text.ts';

/** The reader has all that it wants, as after `| head`. */
export class OutputClosed extends Error {}

// A failed write is also told to its callback, which is where it is handled.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Settles once the reader has room, so a slow one holds up the source and nothing piles up in memory. */
export const write = (data: string | Uint8Array): Promise<void> =>
  new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') reject(new OutputClosed());
      else reject(new Refusal(`The output could not be written (${error.code}): check the place that it goes to.`));
    });
  });

export const toJson = (value: unknown): string => safeJson(JSON.stringify(value));

export const printJson = (value: unknown): Promise<void> => write(`${toJson(value)}\n`);

/** For the person, and so on standard error. */
export const say = (message: string): void => void process.stderr.write(`${safeLine(message)}\n`);

const STYLES = { bold: 1, dim: 2, cyan: 36 };
const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export const styled = (style: keyof typeof STYLES, text: string): string =>
  hasColour ? `\x1b[${STYLES[style]}m${safeLine(text)}\x1b[0m` : safeLine(text);
