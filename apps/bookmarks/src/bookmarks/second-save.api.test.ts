import { LIMITS } from '@dogear/shared/contracts';
import { newUser, useDogear } from '@dogear/shared/testing';
import { beforeEach, expect, it } from 'vitest';

const dogear = useDogear();
const url = 'https://a.example/owls';
const first = { title: 'Mine', description: 'They hoot.', notes: 'First', tags: ['birds'], rating: 3, folder: ['A'] };
const second = { title: 'Other', description: 'They fly.', notes: 'Second', tags: ['night'], rating: 9, folder: ['B'] };
const both = {
  ...first,
  description: 'They hoot.\n\nThey fly.',
  notes: 'First\n\nSecond\n\nAlso saved as: Other',
  tags: ['birds', 'night'],
};

let user;
beforeEach(async () => {
  user = await newUser(dogear);
});
const merge = async (fields) => (await user.request('POST', '/api/bookmarks', { url, ...fields, merge: true })).json;

it('adds a second save to the first, says what it kept, and is safe to repeat', async () => {
  expect(await merge(first)).toMatchObject({ ...first, merge: { outcome: 'created', kept: [] } });
  const merged = await merge(second);
  expect(merged).toMatchObject({ ...both, merge: { outcome: 'merged', kept: ['title', 'folder', 'rating'] } });
  expect(await merge(second)).toEqual({ ...merged, merge: { ...merged.merge, outcome: 'unchanged' } });
});

it('keeps every one of ten saves that come at once', async () => {
  const notes = Array.from({ length: 10 }, (_, n) => `Note ${n}`);
  await Promise.all(notes.map((note) => merge({ notes: note })));
  expect((await user.client.bookmarks.lookup(url)).notes.split('\n\n').toSorted()).toEqual(notes);
});

it('uses a default title only where there is no other', async () => {
  expect(await merge({ default_title: 'Page' })).toMatchObject({ title: 'Page' });
  expect(await merge({ default_title: 'Page (1)' })).toMatchObject({ title: 'Page', merge: { outcome: 'unchanged' } });
});

it('finds a link in the trash when asked, and brings it back whole and out of the archive', async () => {
  const { id, created_at } = await user.client.bookmarks.create({ url, ...first, archived: true });
  await user.client.bookmarks.trash(id);
  expect(await user.client.bookmarks.lookup(url)).toBeUndefined();
  expect(await user.client.bookmarks.lookup(url, { trashed: true })).toMatchObject({ id });
  const back = { id, created_at, archived: false, deleted_at: null, merge: { outcome: 'restored' } };
  expect(await merge(second)).toMatchObject({ ...both, ...back });
});

it('puts the given fields over those of a trashed bookmark when no merge is asked for', async () => {
  await user.client.bookmarks.trash((await user.client.bookmarks.create({ url, ...first })).id);
  const { json } = await user.request('POST', '/api/bookmarks', { ...second, url, description: '', folder: [] });
  expect(json).toMatchObject({ ...second, description: 'They hoot.', folder: ['A'], tags: ['night', 'birds'] });
  expect(json).not.toHaveProperty('merge');
});

it('refuses a save whole when the bookmark has no room for it', async () => {
  const bookmark = await user.client.bookmarks.create({ url, notes: 'x'.repeat(LIMITS.text) });
  expect(await merge({ notes: 'More', tags: ['new'] })).toMatchObject({ status: 400, errors: [{ field: 'notes' }] });
  expect(await user.client.bookmarks.get(bookmark.id)).toEqual(bookmark);
});
