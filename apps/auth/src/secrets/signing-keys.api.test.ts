import { eventually, newUser, request, useCluster } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const cluster = useCluster({ instances: { auth: 2, profiles: 0, bookmarks: 0 } });

const keyOf = (token) => JSON.parse(Buffer.from(token.split('.')[0], 'base64url').toString()).kid;

async function expectAcceptedEverywhere(token) {
  for (const auth of cluster.auth) {
    const { status } = await request(auth, 'GET', '/auth/token', undefined, { authorization: `Bearer ${token}` });
    expect(status).toBe(200);
  }
}

it('rotates the signing key on two instances, and signs nobody out', async () => {
  const admin = await newUser(cluster);
  const { status, json: key } = await admin.request('POST', '/api/auth/admin/signing-keys');
  expect([status, key.id === keyOf(admin.token)]).toEqual([201, false]);

  const issued = [admin.token];
  const refusals = [];
  let refresh_token = admin.refreshToken;
  const signsWithNewKey = async (auth) => {
    const form = new URLSearchParams({ grant_type: 'refresh_token', client_id: 'dogear', refresh_token });
    const { json } = await request(auth, 'POST', '/auth/oauth/token', form);
    ({ refresh_token } = json);
    issued.push(json.access_token);
    // Kept aside, since `eventually` would retry past a refusal.
    await expectAcceptedEverywhere(json.access_token).catch((error) => refusals.push(error));
    return keyOf(json.access_token) === key.id;
  };
  for (const auth of cluster.auth) await eventually(() => signsWithNewKey(auth), { interval: 250 });

  expect(refusals).toEqual([]);
  for (const token of issued) await expectAcceptedEverywhere(token);
});
