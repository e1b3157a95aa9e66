import { newUser, request, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';

const dogear = useDogear();
const newToken = (user) => user.client.apiTokens.create({ name: 'Script', scope: 'bookmarks:read profile:read' });
let admin;

beforeAll(async () => {
  admin = await newUser(dogear);
});

async function expectRefusal(authorization, advice) {
  for (const path of ['/api/bookmarks', '/api/profiles/me', '/api/auth/token']) {
    const { status, json, headers } = await request(dogear, 'GET', path, undefined, { authorization });
    expect([status, json.code, json.detail]).toEqual([401, 'invalid_token', expect.stringMatching(advice)]);
    expect(json.detail).not.toMatch(/sign in/i);
    expect(headers.get('www-authenticate')).toContain('error="invalid_token"');
  }
}

it('tells the holder of a revoked API token to make another', async () => {
  const { id, token } = await newToken(admin);
  await admin.client.apiTokens.revoke(id);
  await expectRefusal(`Bearer ${token}`, /API token .* revoked.*Make a new one/);
});

it('says that the account is disabled, since a new token would not help', async () => {
  const user = await newUser(dogear);
  const { token } = await newToken(user);
  await admin.client.admin.updateAccount((await user.client.auth.account()).account_id, { disabled: true });
  await expectRefusal(`Bearer ${token}`, /account is disabled/);
});

it('says how to send a token that came the wrong way', async () => {
  const { token } = await newToken(admin);
  await expectRefusal(`Token ${token}`, /Authorization: Bearer/);
  await expectRefusal(`Basic ${btoa(`${admin.username}:${admin.password}`)}`, /password must be an API token/);
});

it('tells an app that registers with an API token what it needs', async () => {
  const headers = { authorization: `Bearer ${(await newToken(admin)).token}` };
  const metadata = { grant_types: ['client_credentials'] };
  expect(await request(dogear, 'POST', '/api/auth/oauth/register', metadata, headers)).toMatchObject({
    status: 401,
    json: { error: 'invalid_token', error_description: expect.stringContaining('opened with the password') },
  });
});
