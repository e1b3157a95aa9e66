import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import { Refusal } from '../../terminal/refusal.ts';
import { codeOf, explainFileError } from '../files/file-errors.ts';
import { replaceFile } from '../files/replace-file.ts';

const loginSchema = z.object({
  url: z.url(),
  username: z.string(),
  token: z.string(),
  token_id: z.string(),
  token_name: z.string(),
});
export type Login = z.infer<typeof loginSchema>;

const FILE = resolve(process.env.DOGEAR_CONFIG_DIR || envPaths('dogear', { suffix: '' }).config, 'logins.json');

/** One for each address, the latest first. */
export async function readLogins(): Promise<Login[]> {
  try {
    return z.array(loginSchema).parse(JSON.parse(await readFile(FILE, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    if (codeOf(error)) throw explainFileError(error, 'read', FILE);
    throw new Refusal(`${FILE} is damaged: delete it, and run "dogear login".`);
  }
}

/** With no `login`, it forgets the address. */
export async function storeLogin(url: string, login?: Login): Promise<void> {
  const others = (await readLogins()).filter((other) => other.url !== url);
  const logins = login ? [login, ...others] : others;
  try {
    if (logins.length === 0) return await rm(FILE, { force: true });
    await mkdir(dirname(FILE), { recursive: true, mode: 0o700 });
    await replaceFile(FILE, `${JSON.stringify(logins, null, 2)}\n`, 0o600);
  } catch (error) {
    throw explainFileError(error, 'write', FILE);
  }
}
