import { readFile } from 'node:fs/promises';
import {
  eventually,
  findMongos,
  newUser,
  request,
  startDogear,
  startShardedCluster,
  tell,
} from '@dogear/shared/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { kill } from './support/faults.ts';
import { PATIENTLY } from './support/settings.ts';
import { expectToSurvive } from './support/trial.ts';

const DATABASE = 'dogear';
const mongos = await findMongos();

/** From the manual's table, so that what it tells operators is what is tried. */
async function documentedKeys() {
  const manual = await readFile(new URL('../docs/scale-out.md', import.meta.url), 'utf8');
  return [...manual.matchAll(/^\| (`bookmarks_.*) \| `\{(\w+): (.+?)\}`/gm)].flatMap(([, names, field, kind]) =>
    names.match(/\w+/g).map((name) => ({ name, field, kind: JSON.parse(kind) })),
  );
}

async function importArticles({ client }, ...titles) {
  const article = (title) => ({
    url: `https://a.example/${title}`,
    title,
    is_archived: 0,
    content: '<p>Otters swim.</p>',
  });
  const { id } = await client.imports.start(JSON.stringify(titles.map(article)));
  await eventually(async () => (await client.imports.get(id)).status === 'done', PATIENTLY);
}

describe.runIf(mongos)('on two shards', () => {
  let cluster, dogear, ada, ben;

  beforeAll(async () => {
    cluster = await startShardedCluster(mongos);

    await tell(cluster, { enableSharding: DATABASE, primaryShard: 'first' });
    dogear = await startDogear({ env: { MONGODB_URI: `${cluster.uri}/${DATABASE}` } });
    [ada, ben] = [await newUser(dogear), await newUser(dogear)];
    for (const user of [ada, ben]) await importArticles(user, 'a', 'b');
  });
  afterAll(async () => {
    await dogear?.dispose();
    await cluster?.dispose();
  });

  it('takes the documented keys while it holds data, and serves both shards alike', async () => {
    const keys = await documentedKeys();
    expect(keys.map(({ name }) => name)).toEqual(expect.arrayContaining(['bookmarks_copies', 'bookmarks_page_terms']));
    const [{ profile_id: ofBen }] = (await ben.request('GET', '/api/bookmarks')).json;
    for (const { name, field, kind } of keys) {
      const collection = `${DATABASE}.${name}`;
      await tell(cluster, { shardCollection: collection, key: { [field]: kind } });
      // Ben and all later users go to the second shard.
      if (kind === 1) await tell(cluster, { moveRange: collection, min: { [field]: ofBen }, toShard: 'second' });
    }

    for (const user of [ada, ben]) {
      await importArticles(user, 'c');
      const found = (await user.request('GET', '/api/bookmarks?q="otters swim"&sort=title')).json;
      expect(found.map(({ title }) => title)).toEqual(['a', 'b', 'c']);
      const path = `/api/bookmarks/${found[0].id}`;
      expect((await user.request('GET', `${path}/content`)).json.text).toBe('Otters swim.');
      expect((await user.request('PATCH', path, { rating: 7 })).status).toBe(200);
      await user.request('DELETE', path);
      expect((await user.request('DELETE', '/api/bookmarks/trash')).status).toBeLessThan(300);
      expect((await user.request('GET', '/api/bookmarks/changes')).json.changes.at(-1)).toMatchObject({ purged: true });
      expect((await user.request('GET', '/api/bookmarks/export.json')).text.match(/a\.example\/\w/g)).toHaveLength(2);
    }
    expect((await request(dogear, 'GET', '/health')).status).toBe(200);
  });

  it('calls a lost shard an outage, in health too, and serves the users of the other', async () => {
    await cluster.shards.second.kill();
    // A write, for which web waits longer than the router does.
    const save = await ben.request('POST', '/api/bookmarks', { url: 'https://a.example/late' });
    expect([save.status, save.json.code]).toEqual([503, 'storage_unavailable']);
    expect((await request(dogear, 'GET', '/health')).status).toBe(503);
    expect((await ada.request('GET', '/api/bookmarks')).status).toBe(200);

    await cluster.shards.second.restart();
    await eventually(async () => (await request(dogear, 'GET', '/health')).status === 200, PATIENTLY);
    await eventually(async () => (await ben.client.bookmarks.count()) === 2, PATIENTLY);
  });

  it('loses nothing when a shard is killed', async () => {
    await expectToSurvive([dogear], [kill('a shard', cluster.shards.second)]);
  });
});
