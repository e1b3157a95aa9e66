import { newUser, request, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const dogear = useDogear();

const read = async (user) => (await user.request('GET', '/api/profiles/me')).json;
const edit = (user, changes) => user.request('PATCH', '/api/profiles/me', changes);

it('makes one empty profile, however many first requests race', async () => {
  const user = await newUser(dogear);
  const profiles = await Promise.all(Array.from({ length: 10 }, () => read(user)));
  const { profile_id } = profiles[0];
  const empty = { first_name: '', last_name: '', full_name: '', email: '', preferences: {} };
  expect(profile_id).toMatch(/^[1-9]\d*$/);
  expect(profiles).toEqual(Array(10).fill({ profile_id, username: user.username, ...empty }));
  expect((await user.request('GET', '/api/profiles/caller')).json).toEqual({
    profile_id,
    username: user.username,
    scope: expect.stringContaining('bookmarks:read'),
  });
});

it('changes only the fields that are given and may be changed', async () => {
  const user = await newUser(dogear);
  const { profile_id, username } = await read(user);
  await edit(user, { first_name: ' Ada ', email: 'ada@example.org', preferences: { theme: 'dark', '$a.b': 1 } });
  const { json } = await edit(user, {
    last_name: 'King',
    preferences: { theme: null },
    profile_id: '99',
    username: 'x',
  });
  expect(json).toEqual({
    profile_id,
    username,
    first_name: 'Ada',
    last_name: 'King',
    full_name: 'Ada King',
    email: 'ada@example.org',
    preferences: { '$a.b': 1 },
  });
  expect(await read(user)).toEqual(json);
});

it('loses none of several edits made at once', async () => {
  const user = await newUser(dogear);
  const entries = Array.from({ length: 10 }, (_, n) => [`p${n}`, n]);
  await Promise.all(entries.map((entry) => edit(user, { preferences: Object.fromEntries([entry]) })));
  expect((await read(user)).preferences).toEqual(Object.fromEntries(entries));
});

it('shows others the name and nothing more, and strangers nothing', async () => {
  const [ada, ben] = await Promise.all([newUser(dogear), newUser(dogear)]);
  const { profile_id, username } = (await edit(ada, { first_name: 'Ada', email: 'ada@example.org' })).json;
  const path = `/api/profiles/${profile_id}`;
  expect((await ben.request('GET', path)).json).toEqual({ profile_id, username, full_name: 'Ada' });
  expect((await request(dogear, 'GET', path)).status).toBe(401);
  expect((await ben.request('GET', '/api/profiles/999999')).status).toBe(404);
  expect((await ben.request('GET', '/api/profiles/ada')).json.errors).toMatchObject([{ field: 'profile_id' }]);
});

it('refuses bad input and changes nothing', async () => {
  const user = await newUser(dogear);
  const hundred = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`p${n}`, true]));
  const { json: before } = await edit(user, { preferences: hundred });
  for (const [field, changes] of [
    ['last_name', { last_name: { $gt: '' } }],
    ['email', { email: 'nope' }],
    ['preferences.a', { preferences: { a: [] } }],
    ['preferences', { preferences: { oneTooMany: true } }],
  ]) {
    expect(await edit(user, { first_name: 'New', ...changes })).toMatchObject({
      status: 400,
      json: { errors: [{ field }] },
    });
  }
  for (const [status, method, body, headers] of [
    [400, 'PATCH', '{"first_name":', { 'content-type': 'application/json' }],
    [405, 'PUT', { first_name: 'New' }],
    [406, 'PATCH', { first_name: 'New' }, { accept: 'text/csv' }],
    [413, 'PATCH', { first_name: 'x'.repeat(2 ** 21) }],
    [415, 'PATCH', '{"first_name":"New"}'],
  ]) {
    expect(await user.request(method, '/api/profiles/me', body, headers)).toMatchObject({ status, json: { status } });
  }
  expect(await read(user)).toEqual(before);
});
