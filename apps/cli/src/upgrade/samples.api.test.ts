import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { engine, eventually, request, runDogear, signIn, startDogear, throwawayStorage } from '@dogear/shared/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { clockAt } from './testing/clock.ts';
import { BACKUP, formatName, loadData, SAMPLES } from './testing/sample-files.ts';

const NAMES = readdirSync(SAMPLES);

const FORMS = NAMES.flatMap((name) => ['data', 'backup'].map((form) => [form, name]));

describe.each(FORMS)('the stored %s of %s', (form, name) => {
  const folder = join(SAMPLES, name, form === 'backup' ? 'sqlite' : engine);
  const notes = JSON.parse(readFileSync(join(folder, 'notes.json'), 'utf8'));
  let storage, dogear, user;
  const urls = async (q, { client } = user) => (await client.bookmarks.list({ q })).items.map(({ url }) => url);
  const status = async (...args) => (await request(dogear, ...args)).status;

  beforeAll(async () => {
    storage = await throwawayStorage();
    const minuteLater = clockAt(Date.parse(notes.madeAt) + 60_000);
    if (form === 'data') await loadData(folder, storage.env);
    else {
      const { code, stderr } = await runDogear(['restore', join(folder, BACKUP)], { ...storage.env, ...minuteLater });
      if (code !== 0) throw new Error(stderr);
    }
    dogear = await startDogear({ env: { ...storage.env, ...minuteLater, DOGEAR_SIGNUP: 'first' } });
    user = await signIn(dogear, notes.login);
  });
  afterAll(async () => {
    await dogear?.dispose();
    await storage.dispose();
  });

  it('is brought to a format that has a sample too', async () => {
    expect(NAMES, 'run `npm run sample`').toContain(await formatName(storage.env));
  });

  it.each(Object.entries(notes.answers))('answers %s as it did', async (path, answer) => {
    expect((await user.request('GET', path)).json).toMatchObject(answer);
  });

  it('takes its tokens and its invitation', async () => {
    expect(await status('GET', '/api/bookmarks', undefined, { authorization: `Bearer ${notes.apiToken}` })).toBe(200);
    for (const { clientId, refreshToken } of [{ ...notes, clientId: 'dogear' }, notes.app]) {
      const form = { grant_type: 'refresh_token', client_id: clientId, refresh_token: refreshToken };
      expect(await status('POST', '/api/auth/oauth/token', new URLSearchParams(form))).toBe(200);
    }
    const invited = { username: 'invited', password: 'a new password', invitation: notes.invitation };
    expect(await status('POST', '/api/auth/accounts', invited)).toBe(201);
    expect(await urls('', await signIn(dogear, invited))).toEqual([]);
  });

  it('serves its icon', async () => {
    const { page } = notes.answers['/api/bookmarks?q=burrows'][0];
    expect(await status('GET', `/api/bookmarks/icons/${page.icon}`)).toBe(200);
  });

  it('finishes the import that was waiting', async () => {
    const importer = await signIn(dogear, notes.importer);
    await eventually(async () => expect(await urls('', importer)).toHaveLength(2), { timeout: 30_000 });
  });

  it('takes writes, and keeps them across a restart', async () => {
    const { bookmarks } = user.client;
    const before = await bookmarks.count();
    expect((await user.request('POST', '/api/bookmarks', { url: 'https://example.net/book/' })).status).toBe(409);
    await bookmarks.create({ url: 'https://example.org/new', title: 'Crème fraîche' });
    await bookmarks.restore((await bookmarks.list({ q: 'is:trashed' })).items[0].id);
    expect(await bookmarks.undo(notes.undoId)).toBe(1);

    await dogear.restart();
    expect(await bookmarks.count()).toBe(before + 2);
    expect(await urls('creme')).toEqual(['https://example.org/new', 'https://example.org/crème']);
    expect(await urls('is:trashed or tag:"undo me"')).toEqual([]);
  });
});
