import { eventually, newUser, request, storedRows, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const dogear = useDogear();
const reader = { name: 'Backup', scope: 'bookmarks:read' };
const basic = (login) => `Basic ${Buffer.from(login).toString('base64')}`;
const listWith = async (authorization) =>
  (await request(dogear, 'GET', '/api/bookmarks', undefined, { authorization })).status;

it('shows a token once, and stores only its hash', async () => {
  const { client } = await newUser(dogear);
  const { token, ...rest } = await client.apiTokens.create({ name: ' Backup ', scope: 'profile:read  bookmarks:read' });
  expect(token).toMatch(/^dogear_[\da-f]{64}$/);
  expect(rest).toMatchObject({
    name: 'Backup',
    scope: 'bookmarks:read profile:read',
    expires_at: null,
    last_used_at: null,
  });
  expect(await client.apiTokens.list()).toEqual([rest]);
  const stored = JSON.stringify(await storedRows(dogear.env));
  expect(stored).toContain(rest.id);
  expect(stored).not.toContain(token.slice(-32));
});

it('works as a bearer token and as the password of Basic, which takes nothing else', async () => {
  const user = await newUser(dogear);
  const { token } = await user.client.apiTokens.create(reader);
  for (const good of [`Bearer ${token}`, `bearer ${token}`, basic(`anyone:${token}`), basic(`:${token}`)]) {
    expect(await listWith(good)).toBe(200);
  }
  const logins = [`${user.username}:${user.password}`, `me:${user.token}`, `${token}:`, token];
  for (const bad of [`Bearer ${token}0`, token, 'Basic !', ...logins.map(basic)]) expect(await listWith(bad)).toBe(401);
  const signOut = await request(dogear, 'DELETE', '/api/auth/token', undefined, { authorization: `Bearer ${token}` });
  expect(signOut.json.code).toBe('insufficient_scope');
});

it('notes the first use, and not the next within a minute', async () => {
  const user = await newUser(dogear);
  const { token } = await user.client.apiTokens.create(reader);
  const use = async () => {
    await request(dogear, 'GET', '/api/auth/token', undefined, { authorization: `Bearer ${token}` });
    return (await user.client.apiTokens.list())[0].last_used_at;
  };
  const first = await use();
  expect(first).not.toBeNull();
  expect(await use()).toBe(first);
});

it('refuses a token once it has expired, and keeps it in the list', async () => {
  const { client } = await newUser(dogear);
  const expiry = Date.now() + 3_000;
  const { token } = await client.apiTokens.create({ ...reader, expires_at: new Date(expiry).toISOString() });
  await eventually(async () => (await listWith(`Bearer ${token}`)) === 401);
  expect(Date.now()).toBeGreaterThanOrEqual(expiry);
  expect(await client.apiTokens.list()).toHaveLength(1);
});

it('names the field that is wrong', async () => {
  const user = await newUser(dogear);
  const faults = [
    { name: ' ' },
    { scope: '' },
    { scope: 'admin' },
    { expires_at: 'soon' },
    { expires_at: '2001-01-01T00:00:00Z' },
  ];
  for (const fault of faults) {
    const { json } = await user.request('POST', '/api/auth/api-tokens', { ...reader, ...fault });
    expect(json.errors.map(({ field }) => field)).toEqual(Object.keys(fault));
  }
});
