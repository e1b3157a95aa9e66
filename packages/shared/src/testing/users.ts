import { randomBytes } from 'node:crypto';
import { DogearClient } from '../client/index.ts';
import { tokensSchema } from '../contracts/index.ts';
import { type Answer, type HeaderValues, request } from './request.ts';

export interface TestUser {
  username: string;
  password: string;
  token: string;
  refreshToken: string;
  client: DogearClient;
  /** A plain request that carries this user's token. */
  request<Json = unknown>(method: string, path: string, body?: unknown, headers?: HeaderValues): Promise<Answer<Json>>;
}

type Login = Pick<TestUser, 'username' | 'password'>;

/** Makes an account with an empty library, and signs it in. */
export async function newUser(dogear: { url: string }, given: Partial<Login> = {}): Promise<TestUser> {
  const login = {
    username: `user-${randomBytes(6).toString('hex')}`,
    password: randomBytes(12).toString('hex'),
    ...given,
  };
  await create(dogear, '/api/auth/accounts', login);
  return signIn(dogear, login);
}

/** Opens a new session of an account that exists. */
export async function signIn(dogear: { url: string }, { username, password }: Login): Promise<TestUser> {
  const answer = await create(dogear, '/api/auth/token', { username, password });
  const { access_token: token, refresh_token: refreshToken } = tokensSchema.required().parse(answer);
  return {
    username,
    password,
    token,
    refreshToken,
    client: new DogearClient({ baseUrl: dogear.url, token }),
    request: (method, path, body, headers) =>
      request(dogear, method, path, body, { authorization: `Bearer ${token}`, ...headers }),
  };
}

async function create(dogear: { url: string }, path: string, login: Login): Promise<unknown> {
  const { status, text, json } = await request(dogear, 'POST', path, login);
  if (status !== 201) throw new Error(`POST ${path} answered ${status}: ${text}`);
  return json;
}
