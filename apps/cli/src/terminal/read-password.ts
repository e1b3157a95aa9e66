import { createInterface } from 'node:readline';
import { LIMITS, passwordSchema } from '@dogear/shared/contracts';
import { Refusal } from './refusal.ts';

/** Room for the longest password in UTF-8, a byte order mark and line ends. */
const MAX_INPUT_BYTES = LIMITS.passwordMax * 4 + 16;

function checked(password: string): string {
  const { data, error } = passwordSchema.safeParse(password);
  if (error) throw new Refusal(`The password ${error.issues[0]?.message}.`);
  return data;
}

type Ask = (question: string) => Promise<string>;

async function withoutEcho(converse: (ask: Ask) => Promise<string>): Promise<string> {
  // With no output, readline edits the line as usual and shows none of it.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  try {
    return await converse(async (question) => {
      process.stderr.write(question);
      const line = await lines.next();
      process.stderr.write('\n');
      if (line.done) throw new Refusal('Cancelled. Nothing was changed.');
      return line.value;
    });
  } finally {
    terminal.close();
  }
}

async function askTwice(ask: Ask): Promise<string> {
  const password = checked(await ask('New password: '));
  if ((await ask('Once more: ')) !== password) throw new Refusal('The two passwords differ. Nothing was changed.');
  return password;
}

function decode(bytes: Buffer): string {
  // Windows PowerShell saves text as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('The password on standard input is not UTF-8 text.');
  }
}

async function fromPipe(): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_INPUT_BYTES) throw new Refusal('Standard input is too long to be a password.');
  }
  // Some scripts send it twice, as for a prompt.
  const lines = new Set(decode(bytes).split(/[\r\n]+/));
  lines.delete('');
  const [password, ...others] = lines;
  if (password === undefined) throw new Refusal('Give the password on standard input, or run this in a terminal.');
  if (others.length > 0) throw new Refusal('Standard input has several lines. Give the password alone.');
  return password;
}

export const readNewPassword = (): Promise<string> =>
  process.stdin.isTTY ? withoutEcho(askTwice) : fromPipe().then(checked);

export const readPassword = (): Promise<string> =>
  process.stdin.isTTY ? withoutEcho((ask) => ask('Password: ')) : fromPipe();
