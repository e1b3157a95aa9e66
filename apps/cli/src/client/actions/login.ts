import { hostname } from 'node:os';
import { createInterface } from 'node:readline';
import { ApiError, type DogearClient } from '@dogear/shared/client';
import { printJson, say } from '../../terminal/output.ts';
import { readPassword } from '../../terminal/read-password.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { isExposed } from '../connection/address.ts';
import { chooseAddress, clientFor } from '../connection/connect.ts';
import { explain } from '../connection/explain.ts';
import { type Login, readLogins, storeLogin } from '../connection/logins.ts';

export interface LoginFlags {
  json?: boolean;
  username?: string;
  name?: string;
  readOnly?: boolean;
}

export interface LogoutFlags {
  json?: boolean;
  revoke?: boolean;
}

async function askUsername(): Promise<string> {
  if (!process.stdin.isTTY) throw new Refusal('Give --username when the password comes from a pipe.', EXIT.usage);
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: 'Username: ' });
  terminal.prompt();
  const line = await terminal[Symbol.asyncIterator]().next();
  terminal.close();
  if (line.done) throw new Refusal('Cancelled. Nothing was changed.');
  return line.value.trim();
}

/** Only a password session may make or revoke tokens. It lasts no longer than `work`. */
async function withSession(
  url: string,
  given: string | undefined,
  work: (session: DogearClient, username: string) => Promise<void>,
): Promise<void> {
  try {
    const { auth } = clientFor(url);
    // No password is asked for until the address has answered as a Dogear.
    if ((await auth.signupState()).signup === 'first') {
      throw new Refusal(`${url} has no account yet: open it in a browser to make one.`, EXIT.denied);
    }
    if (isExposed(url)) say(`${url} is plain http, so the network can read your password.`);
    const credentials = { username: given ?? (await askUsername()), password: await readPassword() };
    const { access_token, username } = await auth.signIn(credentials).catch((error: unknown) => {
      if (!(error instanceof ApiError && error.status === 401)) throw error;
      throw new Refusal(`The username or password is wrong for ${url}: check both, and try again.`, EXIT.denied);
    });
    const session = clientFor(url, access_token);
    // A session that cannot be ended expires by itself, and nobody holds its tokens.
    await work(session, username).finally(() => session.auth.signOut().catch(() => {}));
  } catch (error) {
    throw explain(error, url, 'try again');
  }
}

/** False if the account has no such token. */
const revoke = (session: DogearClient, { token_id }: Login): Promise<boolean> =>
  session.apiTokens.revoke(token_id).then(
    () => true,
    (error: unknown) => {
      if (error instanceof ApiError && error.code === 'api_token_not_found') return false;
      throw error;
    },
  );

const howToRevoke = ({ token_name, username, url }: Login): string =>
  `The token "${token_name}" of ${username} stays valid until it is revoked at ${url}/settings/tokens.`;

export async function login(address: string | undefined, flags: LoginFlags): Promise<void> {
  const url = await chooseAddress(address);
  const earlier = (await readLogins()).find((stored) => stored.url === url);
  await withSession(url, flags.username, async (session, username) => {
    const { id, token, name, scope } = await session.apiTokens.create({
      name: flags.name ?? `Command line on ${hostname()}`,
      scope: flags.readOnly ? 'bookmarks:read' : 'bookmarks:read bookmarks:write',
    });
    await storeLogin(url, { url, username, token, token_id: id, token_name: name }).catch(async (error: unknown) => {
      await session.apiTokens.revoke(id);
      throw error;
    });
    say(`Signed in to ${url} as ${username}, with the token "${name}".`);
    if (earlier && !(await revoke(session, earlier)) && earlier.username !== username) say(howToRevoke(earlier));
    if (process.env.DOGEAR_TOKEN) say('DOGEAR_TOKEN is set, and is used in place of this login until you unset it.');
    if (flags.json) await printJson({ url, username, token_name: name, scope });
  });
}

export async function logout(address: string | undefined, flags: LogoutFlags): Promise<void> {
  const url = await chooseAddress(address);
  const stored = (await readLogins()).find((login) => login.url === url);
  let revoked = false;
  if (stored && flags.revoke) {
    await withSession(url, stored.username, async (session) => {
      revoked = await revoke(session, stored);
    });
  }
  if (stored) await storeLogin(url);
  say(stored ? `Signed out of ${url}.` : `You were not signed in to ${url}.`);
  if (stored && !flags.revoke) say(howToRevoke(stored));
  if (flags.json) await printJson({ url, revoked });
}
