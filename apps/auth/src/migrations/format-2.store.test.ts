import { request } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { ACCOUNTS } from '../accounts/accounts.store.ts';
import { newMember } from '../accounts/new-account.ts';
import { INVITATIONS } from '../invitations/invitations.store.ts';
import { AUTH_SCHEMA } from '../schema.ts';
import { randomSecret } from '../secrets/random-secret.ts';
import { formatRefreshToken } from '../sessions/refresh-token.ts';
import { newSession } from '../sessions/sessions.service.ts';
import { SESSIONS } from '../sessions/sessions.store.ts';
import { inProcess, travel } from '../testing/in-process.ts';
import { toFormat2 } from './format-2.ts';

const FORMAT_1 = { ...AUTH_SCHEMA, format: 1 };
const account = (id, fields?) => ({ ...newMember(id, 'a hash'), id, usernameKey: id, ...fields });

it('removes the links of former admins, and keeps those of acting ones', async () => {
  const { open } = await inProcess();
  const old = await open(FORMAT_1);
  const standings = { acting: { admin: true }, demoted: {}, disabled: { admin: true, disabled: true }, deleted: null };
  for (const [id, standing] of Object.entries(standings)) {
    if (standing) await old.collection(ACCOUNTS).insert(account(id, standing));
    await old.collection(ACCOUNTS).insert(account(`reset by ${id}`, { resetHash: id, resetIssuerId: id }));
    await old.collection(INVITATIONS).insert({ id, tokenHash: id, issuerId: id });
  }

  const database = await open();
  expect(await database.collection(INVITATIONS).find({})).toMatchObject([{ issuerId: 'acting' }]);
  const accounts = await database.collection(ACCOUNTS).find({});
  expect(accounts).toHaveLength(7);
  expect(accounts.filter(({ resetHash, resetIssuerId }) => resetHash ?? resetIssuerId)).toMatchObject([
    { id: 'reset by acting', resetHash: 'acting' },
  ]);
});

it('keeps sessions open and watched for theft, and changes nothing when run again', async () => {
  const { open, start } = await inProcess();
  const old = await open(FORMAT_1);
  await old.collection(ACCOUNTS).insert(account('ada'));
  async function storedSession() {
    const family = randomSecret();
    const terms = { accountId: 'ada', clientId: 'dogear', scope: 'profile:read', generation: 5 };
    const { lostAnswers, awaitsUse, ...session } = newSession(family, terms);
    await old.collection(SESSIONS).insert(session);
    return (generation) => formatRefreshToken(family, generation, session.salt);
  }
  const [kept, stolen] = [await storedSession(), await storedSession()];
  travel(60_000);

  const auth = await start();
  const grant = { grant_type: 'refresh_token', client_id: 'dogear' };
  const statuses = [];
  for (const refresh_token of [kept(5), kept(5), stolen(4), stolen(5)]) {
    statuses.push((await request(auth, 'POST', '/auth/oauth/token', { ...grant, refresh_token })).status);
  }
  expect(statuses).toEqual([200, 200, 400, 400]);

  const database = await open();
  await database.collection(SESSIONS).updateAll({}, { lostAnswers: 2, awaitsUse: true });
  await toFormat2(database);
  expect(await database.collection(SESSIONS).find({})).toMatchObject([{ lostAnswers: 2, awaitsUse: true }]);
});
