import { request } from '@dogear/shared/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { IssuedLinksStore } from '../admin/issued-links.store.ts';
import { Deletions } from '../deletions/deletions.ts';
import { INVITATIONS } from '../invitations/invitations.store.ts';
import { inProcess } from '../testing/in-process.ts';
import { ACCOUNTS, AccountsStore } from './accounts.store.ts';

// These run auth in this process, where they can move its clock, read its database and choose the order of a race.

const MINUTE = 60_000;
const password = 'a long password';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function setUp(settings?) {
  const { start, open } = await inProcess(settings);
  const database = await open();
  return { start, database, accounts: database.collection(ACCOUNTS) };
}

const signUp = (auth, username, invitation?) =>
  request(auth, 'POST', '/auth/accounts', { username, password, invitation });

async function join(auth, username) {
  const { account_id: id } = (await signUp(auth, username)).json;
  const { access_token } = (await request(auth, 'POST', '/auth/token', { username, password })).json;
  const call = (method, path, body?) => request(auth, method, path, body, { authorization: `Bearer ${access_token}` });
  return { id, call, leave: () => call('DELETE', '/auth/accounts/me', { current_password: password }) };
}

/** Runs `step` after the checks of the next change of standing, and before its write. */
function beforeNextWrite(step) {
  const spy = vi.spyOn(AccountsStore.prototype, 'changeStanding');
  spy.mockImplementationOnce(async function (...args) {
    spy.mockRestore();
    await step();
    return this.changeStanding(...args);
  });
}

it.each([
  ['PATCH', { admin: false }],
  ['PATCH', { disabled: true }],
  ['DELETE', undefined],
])('keeps one of two admins who %s each other with %j on two instances', async (method, body) => {
  const { start, accounts } = await setUp();
  const [ada, ben] = [await join(await start(), 'ada'), await join(await start(), 'ben')];
  await ada.call('PATCH', `/auth/admin/accounts/${ben.id}`, { admin: true });

  beforeNextWrite(() => ben.call(method, `/auth/admin/accounts/${ada.id}`, body));
  await ada.call(method, `/auth/admin/accounts/${ben.id}`, body);
  expect(await accounts.find({ admin: true, disabled: false })).toMatchObject([{ username: 'ben' }]);
});

it('keeps one of five admins who all step down at once', async () => {
  const { start, accounts } = await setUp();
  const instances = [await start(), await start()];
  const admins = await Promise.all([0, 1, 2, 3, 4].map((n) => join(instances[n % 2], `admin${n}`)));
  expect(await accounts.count({ admin: true })).toBe(1);
  for (let round = 0; round < 5; round++) {
    await accounts.updateAll({}, { admin: true });
    const answers = await Promise.all(
      admins.map(({ id, call }) => call('PATCH', `/auth/admin/accounts/${id}`, { admin: false })),
    );
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([200, 200, 200, 200, 409]);
    expect(await accounts.count({ admin: true })).toBe(1);
  }
});

it('makes an admin of someone who signs up just as the last user leaves', async () => {
  const { start, accounts } = await setUp();
  const auth = await start();
  const ada = await join(auth, 'ada');
  beforeNextWrite(() => signUp(auth, 'ben'));
  expect((await ada.leave()).status).toBe(204);
  expect(await accounts.find({})).toMatchObject([{ username: 'ben', admin: true }]);
});

it('finishes a deletion that was interrupted', async () => {
  const { start, accounts } = await setUp();
  const auth = await start();
  const ada = await join(auth, 'ada');
  const record = vi.spyOn(Deletions.prototype, 'record').mockRejectedValueOnce(new Error('cut off'));
  expect((await ada.leave()).status).toBe(500);
  expect((await ada.call('GET', '/auth/token')).status).toBe(401);
  await auth.close();

  await start();
  expect(record.mock.calls).toEqual([[ada.id], [ada.id]]);
  expect(await accounts.count({})).toBe(0);
});

it('does not revive the links that an interrupted demotion left behind', async () => {
  const auth = await (await setUp()).start();
  const [ada, ben] = [await join(auth, 'ada'), await join(auth, 'ben')];
  const makeAdmin = async (admin) => (await ada.call('PATCH', `/auth/admin/accounts/${ben.id}`, { admin })).status;
  await makeAdmin(true);
  const { token } = (await ben.call('POST', `/auth/admin/accounts/${ada.id}/reset-link`)).json;
  vi.spyOn(IssuedLinksStore.prototype, 'removeAllOf').mockRejectedValueOnce(new Error('cut off'));
  expect([await makeAdmin(false), await makeAdmin(true)]).toEqual([500, 200]);
  expect((await request(auth, 'POST', '/auth/password-resets', { token, password })).status).toBe(403);
});

it('stores links hashed, builds them on the public address, and lets them expire', async () => {
  const site = 'https://example.org/links';
  const { start, database, accounts } = await setUp({ DOGEAR_SIGNUP: 'first', DOGEAR_PUBLIC_URL: site });
  const auth = await start();
  const ada = await join(auth, 'ada');
  const { json: invitation } = await ada.call('POST', '/auth/admin/invitations');
  const { json: link } = await ada.call('POST', `/auth/admin/accounts/${ada.id}/reset-link`);
  expect([invitation.url, link.url]).toEqual([`${site}/join#${invitation.token}`, `${site}/reset#${link.token}`]);
  const stored = JSON.stringify([await accounts.find({}), await database.collection(INVITATIONS).find({})]);
  expect(stored).toContain(invitation.id);
  for (const { token } of [invitation, link]) expect(stored).not.toContain(token);

  vi.setSystemTime(Date.now() + 25 * 60 * MINUTE);
  expect((await request(auth, 'POST', '/auth/password-resets', { token: link.token, password })).status).toBe(403);
  expect((await signUp(auth, 'ada', invitation.token)).json.code).toBe('username_taken');
  vi.setSystemTime(Date.parse(invitation.expires_at));
  expect((await signUp(auth, 'ben', invitation.token)).json.code).toBe('invalid_invitation');
});

it('takes passwords again when Retry-After has passed', async () => {
  const auth = await (await setUp()).start();
  await signUp(auth, 'ada');
  const signIn = (typed) => request(auth, 'POST', '/auth/token', { username: 'ada', password: typed });
  for (let n = 0; n < 10; n++) await signIn('a wrong guess');
  const end = Date.now() + Number((await signIn(password)).headers.get('retry-after')) * 1000 + 1000;
  vi.setSystemTime(end - MINUTE);
  expect((await signIn(password)).status).toBe(429);
  vi.setSystemTime(end);
  expect((await signIn(password)).status).toBe(201);
});
