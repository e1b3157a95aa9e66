import { newUser, request, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
const password = 'a long password';
const check = (kind, token) => request(dogear, 'POST', `/api/auth/${kind}/check`, { token });
let admin;

beforeAll(async () => {
  admin = await newUser(dogear);
});

it('says whether an invitation works, without using it up or showing its note', async () => {
  const { token, expires_at } = await admin.client.admin.invite({ note: 'for admins only' });
  expect((await check('invitations', token)).json).toEqual({ expires_at });
  expect((await check('invitations', token)).status).toBe(200);
  await admin.client.auth.signUp({ username: 'ben', password, invitation: token });
  for (const bad of [token, '', 'made up']) {
    expect(await check('invitations', bad)).toMatchObject({ status: 403, json: { code: 'invalid_invitation' } });
  }
});

it('says whose password a reset link sets, for as long as it works', async () => {
  const user = await newUser(dogear);
  const { account_id } = await user.client.auth.account();
  const { token, expires_at } = await admin.client.admin.createResetLink(account_id);
  expect((await check('password-resets', token)).json).toEqual({ username: user.username, expires_at });
  await user.client.auth.resetPassword({ token, password });
  for (const bad of [token, '', account_id]) {
    expect(await check('password-resets', bad)).toMatchObject({ status: 403, json: { code: 'invalid_reset_link' } });
  }
  expect((await check('password-resets', 5)).status).toBe(400);
});
