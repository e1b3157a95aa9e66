import { DogearClient } from '@dogear/shared/client';
import { engine, newUser, signIn, useCluster } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';

const cluster = useCluster({ instances: engine === 'mongodb' ? { bookmarks: 2, web: 2 } : {} });

const save = (user, name) => user.client.bookmarks.create({ url: `https://example.org/${name}` });

/** Listens through the last web, which on MongoDB leads to another instance than the one that is written to. */
async function listen({ token }, lastEventId) {
  const over = new AbortController();
  onTestFinished(() => over.abort());
  const client = new DogearClient({ baseUrl: cluster.web.at(-1).url, token });
  const events = client.changes.events({ lastEventId, signal: over.signal });
  const next = async () => (await events.next()).value;
  return { start: await next(), next };
}

it('tells the owner, and nobody else, which bookmark changed', async () => {
  const [ada, ben] = await Promise.all([newUser(cluster), newUser(cluster)]);
  const [hers, his] = [await listen(ada), await listen(ben)];
  expect(hers.start).toEqual({ id: '0' });
  const { id } = await save(ada, 'owls');
  expect(await hers.next()).toEqual({ id: '1', notice: { ids: [id] } });
  await ada.client.bookmarks.trash(id);
  expect(await hers.next()).toEqual({ id: '2', notice: { ids: [id] } });
  const herons = await save(ben, 'herons');
  expect(await his.next()).toEqual({ id: '1', notice: { ids: [herons.id] } });
  expect(await ada.client.changes.list()).toMatchObject({
    changes: [{ id, deleted_at: expect.any(String) }],
    more: false,
  });
});

it('resumes, and says "many" for what it cannot name', async () => {
  const ada = await newUser(cluster);
  const saved = [];
  for (let n = 0; n < 22; n++) saved.push((await save(ada, n)).id);
  expect(await (await listen(ada, '20')).next()).toEqual({ id: '22', notice: { ids: saved.slice(20) } });
  for (const id of ['0', '999'])
    expect(await (await listen(ada, id)).next()).toEqual({ id: '22', notice: { many: true } });
  await expect(listen(ada, 'soon')).rejects.toMatchObject({ status: 400 });
});

it('asks proxies not to buffer', async () => {
  const { status, headers } = await (await newUser(cluster)).request('HEAD', '/api/bookmarks/events');
  expect([status, headers.get('x-accel-buffering')]).toEqual([200, 'no']);
});

it('ends without another event once its session is signed out', async () => {
  const ada = await newUser(cluster);
  const elsewhere = await signIn(cluster, ada);
  const stream = await listen(ada);
  await ada.client.auth.signOut();
  await save(elsewhere, 'secret');
  expect(await stream.next()).toBeUndefined();
});

// A stream that waited out the drain would be cut, which the client reports as an error.
it.each(['bookmarks', 'web'])('ends cleanly when %s stops', async (name) => {
  const stream = await listen(await newUser(cluster));
  await cluster[name].at(-1).stop();
  expect(await stream.next()).toBeUndefined();
  await cluster[name].at(-1).restart();
});
