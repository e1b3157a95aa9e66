import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  eventually,
  newUser,
  request,
  runDogear,
  selfSignedCertificate,
  startDogear,
  startMongod,
  tell,
} from '@dogear/shared/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { PATIENTLY } from './support/settings.ts';

describe.concurrent('a start that MongoDB refuses names the cause:', () => {
  const PASSWORD = 's3cret';
  let folder, servers, ca;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'dogear-tls-'));
    const { cert, key } = selfSignedCertificate();
    ca = join(folder, 'ca.pem');
    await writeFile(ca, cert);
    await writeFile(join(folder, 'server.pem'), `${cert}\n${key}`);
    const [tls, guarded, member, newMember] = await Promise.all(
      [
        ['--tlsMode', 'requireTLS', '--tlsCertificateKeyFile', join(folder, 'server.pem'), '--tlsCAFile', ca],
        ['--auth'],
        ['--replSet', 'real', '--oplogSize', '990'],
        ['--replSet', 'real'],
      ].map((args) => startMongod({ args })),
    );
    servers = { tls, guarded, member, newMember };
    await tell(guarded, { createUser: 'ada', pwd: PASSWORD, roles: ['userAdminAnyDatabase'] });
    await tell(member, { replSetInitiate: { _id: 'real', members: [{ _id: 0, host: member.host }] } });
    await eventually(async () => (await tell(member, { hello: 1 })).isWritablePrimary, PATIENTLY);
  });
  afterAll(async () => {
    await Promise.all(Object.values(servers ?? {}).map((server) => server.dispose()));
    await rm(folder, { recursive: true, force: true });
  });

  const ada = (password = PASSWORD) => `ada:${password}@${servers.guarded.host}/dogear`;
  const trusting = () => `${servers.tls.host}/?tls=true&tlsCAFile=${ca}`;

  it.each([
    ['an untrusted certificate', () => `${servers.tls.host}/?tls=true`, /not trusted.*tlsCAFile/],
    ['a missing tlsCAFile', () => `${trusting()}.gone`, /Cannot read the tlsCAFile/],
    ['a certificate for another name', () => trusting().replace('127.0.0.1', 'localhost'), /another host name/],
    ['no client certificate', trusting, /set tlsCertificateKeyFile/],
    ['a client certificate without its key', () => `${trusting()}&tlsCertificateKeyFile=${ca}`, /and its key/],
    ['no TLS where it is required', () => servers.tls.host, /set tls=true/],
    ['TLS where there is none', () => `${servers.guarded.host}/?tls=true`, /does not answer in TLS/],
    ['a wrong replicaSet', () => `${servers.member.host}/?replicaSet=other`, /replica set "real": set replicaSet/],
    ['a replicaSet for a standalone', () => `${servers.guarded.host}/?replicaSet=real`, /in no replica set/],
    ['a set that was never initiated', () => `${servers.newMember.host}/?replicaSet=real`, /rs\.initiate/],
    ['no user', () => servers.guarded.host, /asks for a user and password/],
    ['a missing authSource', () => ada(), /database "dogear": set authSource=admin/],
    ['a wrong password', () => `${ada(`${PASSWORD}x`)}?authSource=admin`, /user or password in MONGODB_URI: correct/],
    ['a user without rights', () => `${ada()}?authSource=admin`, /role readWrite/],
    ['an @ in the password', () => ada(`${PASSWORD}@home`), /percent-encode/],
  ])('%s', async (_cause, address, advice) => {
    const { code, stderr } = await runDogear(['user', 'list'], {
      DOGEAR_DATA_DIR: folder,
      MONGODB_URI: `mongodb://${address()}`,
    });
    expect(stderr).toMatch(advice);
    expect(stderr).toMatch(/^[^\n]+\.\n$/);
    expect(stderr).not.toContain(PASSWORD);
    expect(code).toBe(1);
  });
});

it('gives up on a frozen MongoDB before web gives up on the service, and carries on when it thaws', async () => {
  const mongod = await startMongod();
  onTestFinished(() => mongod.dispose());
  vi.stubEnv('DOGEAR_TEST_MONGODB_URI', mongod.uri);
  const dogear = await startDogear({ engine: 'mongodb' });
  onTestFinished(() => dogear.dispose());
  const ada = await newUser(dogear);

  const thaw = mongod.freeze();
  onTestFinished(thaw);
  const [sessions, health] = await Promise.all([
    ada.request('GET', '/api/auth/sessions'),
    request(dogear, 'GET', '/health'),
  ]);
  expect([sessions.status, sessions.json.code, health.status]).toEqual([503, 'storage_unavailable', 503]);

  thaw();
  await eventually(async () => (await ada.request('GET', '/api/bookmarks')).status === 200, PATIENTLY);
});
