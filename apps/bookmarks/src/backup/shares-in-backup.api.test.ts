import { loadSettings } from '@dogear/shared/service';
import { newUser, startDogear, throwawayStorage } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import { openBookmarksData } from './bookmarks-data.ts';

it('backs up as paused a share that followed a rename after its bookmarks were read', async () => {
  const storage = await throwawayStorage();
  const dogear = await startDogear({ env: storage.env });
  const { bookmarks, searches, tags } = (await newUser(dogear)).client;
  await bookmarks.create({ url: 'https://example.org/', tags: ['private'] });
  for (const q of ['-#private', '#public']) await searches.share((await searches.create({ name: 'Shared', q })).id);
  const data = await openBookmarksData(loadSettings(storage.env), 'use');
  onTestFinished(async () => {
    await data.close();
    await dogear.dispose();
    await storage.dispose();
  });

  const backedUp = [];
  for await (const [kind, value] of data.entries()) {
    if (kind === 'library') await tags.rename('private', 'personal');
    if (kind === 'searches') backedUp.push([value.q, value.paused]);
  }
  expect(backedUp).toEqual([
    ['-#personal', 'paused'],
    ['#public', null],
  ]);
});
