import { engine } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { facet } from './facets.ts';
import { emptyDatabase } from '../testing/instances.ts';

const add = ({ library }, fields) => library.write('1', (draft) => draft.add(fields));

it('loses no edit when two instances change one bookmark at once', async () => {
  const start = await emptyDatabase();
  const instances = [await start(), await start()];
  const { id } = await add(instances[0], { url: 'https://a.example' });
  const tags = Array.from({ length: 30 }, (_, n) => `t${n}`);
  await Promise.all(
    tags.map((tag, n) =>
      instances[n % 2].library.write('1', async (draft) => {
        const [record] = await draft.byIds([id]);
        draft.update(record, { tags: [...record.tags, tag] });
      }),
    ),
  );
  for (const { library, summaries } of instances) {
    expect(new Set((await library.byId('1', id)).tags)).toEqual(new Set(tags));
    const summary = await summaries.current('1');
    expect(tags.map((tag) => summary.count(facet.tag(tag)))).toEqual(tags.map(() => 1));
  }
});

it('writes nothing of a draft that throws', async () => {
  const { library, search } = await (await emptyDatabase())();
  const failing = library.write('1', async (draft) => {
    await draft.add({ url: 'https://a.example' });
    throw new Error('changed my mind');
  });
  await expect(failing).rejects.toThrow('changed my mind');
  expect(await search.count('1', '')).toBe(0);
});

it('gives a lagging and a new instance the same counts after the journal is replaced by a snapshot', async () => {
  const start = await emptyDatabase();
  const [writer, lagging] = [await start(), await start()];
  await add(writer, { url: 'https://first.example', tags: ['Dev'] });
  await lagging.summaries.current('1');
  for (let n = 0; n < 16; n++) {
    const notes = Array.from({ length: 1_500 }, (_, word) => `n${n}w${word}`.padEnd(60, 'x')).join(' ');
    const record = await add(writer, { url: `https://a.example/${n}`, notes, tags: ['dev'] });
    if (n >= 2) await writer.library.write('1', async (draft) => draft.update(record, { notes: '' }));
  }
  await writer.summaries.onApplicationShutdown();
  expect((await writer.store.journalAfter('1', 0, 1))[0]?.seq ?? Infinity).toBeGreaterThan(2);

  for (const { summaries, search } of [lagging, await start()]) {
    const summary = await summaries.current('1');
    expect([summary.count(facet.tag('dev')), summary.spellingOf('dev')]).toEqual([17, 'Dev']);
    expect([await search.count('1', 'w1499x'), await search.count('1', 'first')]).toEqual([2, 1]);
  }
});

it.runIf(engine === 'mongodb')('finishes a commit that its writer left half applied', async () => {
  const start = await emptyDatabase();
  const writer = await start();
  await add(writer, { url: 'https://first.example' });
  // The server refuses the second of two new bookmarks, as if the writer had died between them.
  const { db, collectionName: collMod } = writer.database.native('bookmarks');
  await db.command({ collMod, validator: { title: { $ne: 'half two' } } });
  const cutShort = writer.library.write('1', async (draft) => {
    await draft.add({ url: 'https://one.example', title: 'half one' });
    await draft.add({ url: 'https://two.example', title: 'half two' });
  });
  await expect(cutShort).rejects.toThrow('validation');
  await db.command({ collMod, validator: {} });

  const { search } = await start();
  expect([await search.count('1', ''), await search.count('1', 'half')]).toEqual([3, 2]);
});

it('saves each URL once when two instances make large commits at once', async () => {
  const start = await emptyDatabase();
  const instances = [await start(), await start()];
  const addMissing = ({ library }, first) =>
    library.write('1', async (draft) => {
      const urls = Array.from({ length: 300 }, (_, n) => `https://a.example/${first + n}`);
      for (const url of urls) if (!(await draft.byUrl(url))) await draft.add({ url, title: 'Größe 天气' });
    });
  await Promise.all([addMissing(instances[0], 0), addMissing(instances[1], 150)]);
  for (const { search } of instances) {
    expect([await search.count('1', ''), await search.count('1', '天气')]).toEqual([450, 450]);
  }
});

it('asks for smaller batches once another user writes', async () => {
  const { library } = await (await emptyDatabase())();
  await add({ library }, { url: 'https://a.example' });
  expect(library.batchSize('2')).toBeLessThan(library.batchSize('1'));
});
