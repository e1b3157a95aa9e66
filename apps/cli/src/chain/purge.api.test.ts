import { eventually, newUser, storedRows, useCluster } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { allowApp } from './testing/grants.ts';

const cluster = useCluster();
const MINUTE = { timeout: 60_000, interval: 500 };

/** Tables that belong to no user, or that hold a deleted one's bare id while late writes are watched for. */
const BOOKKEEPING = /_(counters|meta|restores|deletions|handovers)$/;
/** The server's own, and the counts of wrong passwords, which are kept under a hash for a quarter of an hour. */
const NOBODYS = /^auth_(secrets|signing_keys|attempts)$/;
/** Filled only by a tombstone 90 days old, and by fetching. The tests beside their code cover them. */
const OUT_OF_REACH = ['bookmarks_horizons', 'bookmarks_icons', 'bookmarks_earlier_copies'];

const stored = async () => Object.entries(await storedRows(cluster.auth[0].env));
const isUsers = (name) => !BOOKKEEPING.test(name) && !NOBODYS.test(name);
const sizesOf = (tables) =>
  Object.fromEntries(
    tables.filter(([name, rows]) => rows.length > 0 && isUsers(name)).map(([name, rows]) => [name, rows.length]),
  );
const linkList = (word, count) => Array.from({ length: count }, (_, n) => `https://${word}${n}.example/`).join('\n');

/** A feature that stores something for a user gets a line here. */
async function useEverything(user, word) {
  const { client } = user;
  await client.profiles.update({ first_name: word });
  await client.apiTokens.create({ name: word, scope: 'bookmarks:read' });
  await user.request('POST', '/api/auth/oauth/register', { client_name: word, grant_types: ['client_credentials'] });
  await client.admin.invite({ note: word });
  await user.request('POST', '/linkding/api/tags/', { name: `${word}-unused` });
  await client.searches.create({ name: word, q: word });
  const { id } = await client.bookmarks.create({ url: `https://example.org/${word}`, tags: [word] });
  await client.bookmarks.create({ url: `https://example.org/${word}/kept`, notes: word });
  await user.request('POST', '/api/bookmarks/bulk', { ids: [id], trash: true });
  await user.request('DELETE', '/api/bookmarks/trash');
  const article = { url: `https://example.org/${word}/article`, is_archived: 0, content: word };
  // Twice, so that one import meets the bookmark of another.
  for (let round = 0; round < 2; round++) {
    await client.imports.start(JSON.stringify([article]));
    await eventually(async () =>
      (await stored()).every(([name, rows]) => !name.endsWith('_import_chunks') || rows.length === 0),
    );
  }
}

/** Enough commits for the library's summary to be stored as a snapshot. */
async function earnSnapshot({ client }) {
  for (let n = 0; n < 500; n++) await client.bookmarks.create({ url: `https://doomed.example/${n}` });
  await eventually(async () => sizesOf(await stored()).bookmarks_snapshots > 0);
}

it(
  "removes all of a deleted user and nothing of another's, after an outage and in mid-import",
  { timeout: 180_000 },
  async () => {
    const keeper = await newUser(cluster);
    await useEverything(keeper, 'staying');
    const library = (await keeper.request('GET', '/api/bookmarks')).json;
    const app = await allowApp(cluster, keeper);
    const before = sizesOf(await stored());

    const user = await newUser(cluster, { username: 'doomed' });
    const { account_id } = await user.client.auth.tokenInfo();
    await keeper.client.admin.createResetLink(account_id);
    await keeper.client.admin.updateAccount(account_id, { admin: true });
    await user.client.admin.createResetLink((await keeper.client.auth.tokenInfo()).account_id);
    await allowApp(cluster, user, app.clientId);
    await useEverything(user, 'doomed');
    await earnSnapshot(user);
    await user.client.imports.start(linkList('doomed', 20_000));
    await Promise.all([cluster.bookmarks[0].stop(), cluster.profiles[0].kill()]);

    const full = await stored();
    const untouched = full.filter(([name, rows]) => isUsers(name) && rows.length <= (before[name] ?? 0));
    expect(
      untouched.map(([name]) => name).filter((name) => !OUT_OF_REACH.includes(name)),
      'add these to useEverything',
    ).toEqual([]);

    expect((await user.request('DELETE', '/api/auth/accounts/me', { current_password: user.password })).status).toBe(
      204,
    );
    await cluster.bookmarks[0].restart();
    await cluster.profiles[0].restart();

    await eventually(async () => {
      const tables = await stored();
      const traces = tables.filter(
        ([name, rows]) =>
          !name.endsWith('_deletions') && rows.some((row) => row.includes(account_id) || row.includes('doomed')),
      );
      expect(traces.map(([name]) => name)).toEqual([]);
      expect(sizesOf(tables)).toEqual(before);
    }, MINUTE);
    expect((await keeper.request('GET', '/api/bookmarks?q=staying')).json).toEqual(library);
    expect(await keeper.client.apiTokens.list()).toHaveLength(1);
  },
);

it('says which setting to mend when the services have different secrets', async () => {
  await cluster.profiles[0].restart({ DOGEAR_SERVICE_SECRET: 'not the secret that auth has' });
  await eventually(() => expect(cluster.profiles[0].logs()).toContain('set DOGEAR_SERVICE_SECRET to one value'));
});
