import { DogearClient } from '@dogear/shared/client';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { DEFAULT_ADDRESS, parseAddress } from './address.ts';
import { carry } from './carrier.ts';
import { explain } from './explain.ts';
import { readLogins } from './logins.ts';

export async function chooseAddress(given?: string): Promise<string> {
  const typed = given ?? (process.env.DOGEAR_URL || undefined);
  return typed === undefined ? ((await readLogins())[0]?.url ?? DEFAULT_ADDRESS) : parseAddress(typed);
}

export const clientFor = (baseUrl: string, token?: string): DogearClient =>
  new DogearClient({ baseUrl, token, carrier: carry });

/** Runs `work` against the Dogear that the settings or the last login name. */
export async function withDogear(work: (client: DogearClient) => Promise<void>): Promise<void> {
  const url = await chooseAddress();
  const given = process.env.DOGEAR_TOKEN?.trim();
  const token = given || (await readLogins()).find((login) => login.url === url)?.token;
  if (!token) {
    throw new Refusal(`You are not signed in to ${url}: run "dogear login ${url}", or set DOGEAR_TOKEN.`, EXIT.denied);
  }
  const tokenCure = given
    ? `set DOGEAR_TOKEN to a token from ${url}/settings/tokens`
    : `run "dogear login ${url}" again`;
  if (!/^[!-~]+$/.test(token))
    throw new Refusal(`The token has characters that no token has: ${tokenCure}.`, EXIT.denied);
  try {
    await work(clientFor(url, token));
  } catch (error) {
    throw explain(error, url, tokenCure);
  }
}
