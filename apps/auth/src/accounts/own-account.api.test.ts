import { newUser, request, signIn, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const dogear = useDogear();
const ME = '/api/auth/accounts/me';
const tryLogin = async ({ username, password }) =>
  (await request(dogear, 'POST', '/api/auth/token', { username, password })).status;
const reach = async (user) => (await user.request('GET', '/api/bookmarks')).status;

it('keeps the only admin while others remain, and starts afresh after the last user', async () => {
  const admin = await newUser(dogear);
  const other = await newUser(dogear);
  const leave = (user) => user.request('DELETE', ME, { current_password: user.password });
  expect(await leave(admin)).toMatchObject({ status: 409, json: { code: 'last_admin' } });
  expect((await leave(other)).status).toBe(204);
  expect((await leave(admin)).status).toBe(204);
  expect(await admin.client.auth.signupState()).toEqual({ signup: 'first' });
  expect((await (await newUser(dogear)).client.auth.account()).admin).toBe(true);
});

it('keeps the library under a new name, and gives none of it to whoever takes the old one', async () => {
  const ada = await newUser(dogear);
  await ada.client.bookmarks.create({ url: 'https://example.org' });
  const { account_id } = await ada.client.auth.account();
  const renamed = await ada.client.auth.updateAccount({ current_password: ada.password, username: 'Lovelace' });
  expect(renamed).toEqual({ account_id, username: 'Lovelace', admin: false });
  expect((await ada.request('GET', '/api/profiles/me')).json.username).toBe('Lovelace');
  expect(await tryLogin(ada)).toBe(401);

  const heir = await newUser(dogear, { username: ada.username });
  expect((await heir.request('GET', '/api/bookmarks')).json).toEqual([]);
  const again = await signIn(dogear, { username: 'lovelace', password: ada.password });
  expect((await again.request('GET', '/api/bookmarks')).json).toHaveLength(1);
});

it('changes nothing when the new name is taken', async () => {
  const [ada, ben] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const changes = { current_password: ada.password, username: ben.username.toUpperCase(), password: 'a new password' };
  expect(await ada.request('PATCH', ME, changes)).toMatchObject({ status: 409, json: { code: 'username_taken' } });
  expect(await tryLogin(ada)).toBe(201);
});

it('ends the other sessions with a new password, also those being opened', async () => {
  const ada = await newUser(dogear);
  const other = await signIn(dogear, ada);
  expect(await reach(other)).toBe(200);
  const change = ada.client.auth.updateAccount({ current_password: ada.password, password: 'a new password' });
  const racing = await Promise.all(Array.from({ length: 8 }, () => signIn(dogear, ada).catch(() => other)));
  await change;
  for (const session of [other, ...racing]) expect(await reach(session)).toBe(401);
  expect(await reach(ada)).toBe(200);
  expect([await tryLogin(ada), await tryLogin({ ...ada, password: 'a new password' })]).toEqual([401, 201]);
});

it.each(['PATCH', 'DELETE'])('needs the current password to %s', async (method) => {
  const ada = await newUser(dogear);
  const wrong = await ada.request(method, ME, { current_password: 'a guess', password: 'a new password' });
  expect(wrong).toMatchObject({ status: 403, json: { code: 'wrong_password' } });
  expect((await ada.request(method, ME, {})).json.errors).toMatchObject([{ field: 'current_password' }]);
  expect(await tryLogin(ada)).toBe(201);
});

it('shuts a deleted account out at once, and frees its name', async () => {
  const ada = await newUser(dogear);
  await ada.client.bookmarks.create({ url: 'https://example.org' });
  await ada.client.auth.deleteAccount({ current_password: ada.password });
  expect([await reach(ada), await tryLogin(ada)]).toEqual([401, 401]);
  await expect(ada.client.auth.refresh(ada.refreshToken)).rejects.toMatchObject({ code: 'invalid_grant' });
  const heir = await newUser(dogear, { username: ada.username });
  expect((await heir.request('GET', '/api/bookmarks')).json).toEqual([]);
});
