import { createServer } from 'node:http';
import { drain, invalidToken, listen, loadSettings } from '@dogear/shared/service';
import { request, reservePort, throwawayStorage } from '@dogear/shared/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startProfiles } from '../index.ts';

// Auth is played by a server that gives whatever answer a test has set.
let verdict;
const auth = createServer((_request, response) =>
  response.writeHead(verdict.status ?? 200).end(JSON.stringify(verdict)),
);
let storage;
let profiles;

beforeAll(async () => {
  storage = await throwawayStorage();
  profiles = await startProfiles(
    loadSettings({
      ...storage.env,
      DOGEAR_AUTH_URL: await listen(auth, '127.0.0.1', 0, 'PORT'),
      DOGEAR_PROFILES_PORT: String(await reservePort()),
      DOGEAR_LOG_LEVEL: 'silent',
    }),
  );
});

afterAll(async () => {
  await profiles.close();
  await drain(auth);
  await storage.dispose();
});

function ask(answerOfAuth, method = 'GET', path = '/profiles/me', body?) {
  verdict = answerOfAuth;
  return request(profiles, method, path, body, { authorization: 'Bearer token' });
}

const reader = { account_id: 'a', username: 'ada', scope: 'profile:read' };

it('follows a change of username, and gives whoever takes the old one nothing', async () => {
  const { profile_id } = (await ask(reader)).json;
  expect((await ask({ ...reader, username: 'countess' })).json).toMatchObject({ profile_id, username: 'countess' });
  expect((await ask({ ...reader, account_id: 'b' })).json.profile_id).not.toBe(profile_id);
});

it('holds a token to its scope, but says whose it is whatever the scope', async () => {
  const library = { ...reader, scope: 'bookmarks:read' };
  expect((await ask(reader, 'PATCH', '/profiles/me', {})).json.code).toBe('insufficient_scope');
  expect((await ask(library)).json.code).toBe('insufficient_scope');
  expect((await ask(library, 'GET', '/profiles/caller')).json).toMatchObject({ username: 'ada', scope: library.scope });
});

it('reuses no answer, and tells an outage from a refusal', async () => {
  const refusal = invalidToken().toDocument();
  expect((await ask(reader)).status).toBe(200);
  expect((await ask(refusal)).json).toEqual(refusal);
  expect((await ask({ status: 500 })).status).toBe(503);
  expect((await ask({ status: 503 }, 'GET', '/health')).json.checks).toEqual({ database: 'ok', auth: 'failing' });
  expect((await ask(reader)).status).toBe(200);
});
