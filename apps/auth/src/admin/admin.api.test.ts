import { newUser, request, signIn, useDogear } from '@dogear/shared/testing';
import { beforeAll, describe, expect, it } from 'vitest';

const dogear = useDogear({ env: { DOGEAR_SIGNUP: undefined } });
const password = 'a long password';
const ACCOUNTS = '/api/auth/admin/accounts';

let owner;
let count = 0;
const idOf = async (user) => (await user.client.auth.account()).account_id;
const join = (invitation, username = `guest${count++}`) =>
  request(dogear, 'POST', '/api/auth/accounts', { username, password, invitation });
const reset = (token, chosen = 'a new password') =>
  request(dogear, 'POST', '/api/auth/password-resets', { token, password: chosen });
const statuses = (answers) => answers.map(({ status }) => status).toSorted((a, b) => a - b);

async function member() {
  const { json } = await join((await owner.client.admin.invite()).token);
  return { ...(await signIn(dogear, { username: json.username, password })), id: json.account_id };
}

beforeAll(async () => {
  const first = await newUser(dogear);
  owner = { ...first, id: await idOf(first) };
});

describe('an invitation', () => {
  it('is shown once, and lets in one of several who race', async () => {
    const { token, url, ...listed } = await owner.client.admin.invite({ note: 'for Ben' });
    expect(url).toBe(`${dogear.url}/join#${token}`);
    expect((await owner.request('GET', '/api/auth/admin/invitations')).json).toEqual([listed]);
    const answers = await Promise.all(Array.from({ length: 5 }, () => join(token)));
    expect(statuses(answers)).toEqual([201, 403, 403, 403, 403]);
    expect(await owner.client.admin.invitations()).toEqual([]);

    await owner.client.admin.deleteAccount(answers.find(({ status }) => status === 201).json.account_id);
    expect((await join(token)).json.code).toBe('invalid_invitation');
    expect(dogear.logs()).not.toContain(token);
  });

  it('outlives a taken username', async () => {
    const { token } = (await owner.request('POST', '/api/auth/admin/invitations')).json;
    expect((await join(token, owner.username)).status).toBe(409);
    expect(await join(token)).toMatchObject({ status: 201, json: { admin: false } });
  });

  it('can be withdrawn, and cannot be made up', async () => {
    const { id, token } = await owner.client.admin.invite();
    await owner.client.admin.revokeInvitation(id);
    for (const bad of [token, id]) expect((await join(bad, owner.username)).json.code).toBe('invalid_invitation');
    await expect(owner.client.admin.revokeInvitation(id)).rejects.toMatchObject({ status: 404 });
    await expect(owner.client.admin.invite({ expires_at: '2001-01-01T00:00:00Z' })).rejects.toMatchObject({
      status: 400,
    });
  });
});

describe('a reset link', () => {
  it('sets the password once, and ends every session', async () => {
    const ben = await member();
    const replaced = await owner.client.admin.createResetLink(ben.id);
    const { token, url } = await owner.client.admin.createResetLink(ben.id);
    expect(url).toBe(`${dogear.url}/reset#${token}`);
    expect((await reset(replaced.token)).json.code).toBe('invalid_reset_link');
    expect((await reset(token, 'short')).status).toBe(400);

    const answers = await Promise.all([0, 1, 2].map((n) => reset(token, `new password ${n}`)));
    expect(statuses(answers)).toEqual([200, 403, 403]);
    expect((await ben.request('GET', '/api/bookmarks')).status).toBe(401);
    await signIn(dogear, { ...ben, password: `new password ${answers.findIndex(({ status }) => status === 200)}` });
  });

  it('is void once the password has changed', async () => {
    const ben = await member();
    const { token } = await owner.client.admin.createResetLink(ben.id);
    await ben.client.auth.updateAccount({ current_password: password, password: 'remembered it' });
    expect((await reset(token)).status).toBe(403);
  });
});

it("takes a former admin's rights and links away", async () => {
  const ben = await member();
  expect((await ben.request('PATCH', `${ACCOUNTS}/${ben.id}`, { admin: true })).status).toBe(403);
  await owner.client.admin.updateAccount(ben.id, { admin: true });
  const [invitation, link] = [await ben.client.admin.invite(), await ben.client.admin.createResetLink(owner.id)];
  await owner.client.admin.updateAccount(ben.id, { admin: false });
  const answers = [await ben.request('GET', ACCOUNTS), await join(invitation.token), await reset(link.token)];
  expect(statuses(answers)).toEqual([403, 403, 403]);
});

it('shuts a disabled user out, and keeps their library for their return', async () => {
  const ben = await member();
  await ben.client.bookmarks.create({ url: 'https://example.org' });
  const disabled = await owner.client.admin.updateAccount(ben.id, { disabled: true });
  expect((await ben.request('GET', '/api/bookmarks')).status).toBe(401);
  expect(await owner.client.admin.accounts()).toContainEqual({ ...disabled, username: ben.username, disabled: true });
  await expect(signIn(dogear, ben)).rejects.toThrow('account_disabled');
  await expect(signIn(dogear, { ...ben, password: 'a guess' })).rejects.toThrow('invalid_credentials');
  await expect(owner.client.admin.createResetLink(ben.id)).rejects.toMatchObject({ code: 'account_disabled' });

  await owner.client.admin.updateAccount(ben.id, { disabled: false });
  expect((await ben.request('GET', '/api/bookmarks')).status).toBe(401);
  expect((await (await signIn(dogear, ben)).request('GET', '/api/bookmarks')).json).toHaveLength(1);
});

it('keeps the last admin, counting no disabled one', async () => {
  await owner.client.admin.updateAccount((await member()).id, { admin: true, disabled: true });
  for (const changes of [{ admin: false }, { disabled: true }]) {
    await expect(owner.client.admin.updateAccount(owner.id, changes)).rejects.toMatchObject({ code: 'last_admin' });
  }
  await expect(owner.client.admin.deleteAccount(owner.id)).rejects.toMatchObject({ status: 409 });
});

it('deletes another account, and then knows it no more', async () => {
  const ben = await member();
  await owner.client.admin.deleteAccount(ben.id);
  expect((await ben.request('GET', '/api/bookmarks')).status).toBe(401);
  const path = `${ACCOUNTS}/${ben.id}`;
  const answers = [
    await owner.request('DELETE', path),
    await owner.request('PATCH', path, { disabled: false }),
    await owner.request('POST', `${path}/reset-link`),
  ];
  expect(statuses(answers)).toEqual([404, 404, 404]);
});

it.each([[{}], [{ admin: 'yes' }], [{ disable: true }]])('refuses the change %j', async (changes) => {
  expect((await owner.request('PATCH', `${ACCOUNTS}/${owner.id}`, changes)).status).toBe(400);
});
