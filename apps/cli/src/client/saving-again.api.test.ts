import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { newShell } from './testing/shell.ts';

const dogear = useDogear();
const url = 'https://a.test/owls';

it('adds to a trashed bookmark without overwriting it, and tells words from the link', async () => {
  const { client, token } = await newUser(dogear);
  const { id } = await client.bookmarks.create({ url, title: 'Mine', notes: 'First' });
  await client.bookmarks.trash(id);
  const { run } = newShell(dogear.url, token);

  expect((await run(['import', '--no-revive'], url)).stderr).toContain('1 link stayed in the trash');
  const added = await run(['add', '--notes', 'Second'], `${url} Night birds\n`);
  expect(added).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('is back from the trash, and keeps its title'),
  });
  expect((await client.bookmarks.list()).items).toMatchObject([
    { id, title: 'Mine', notes: 'First\n\nSecond\n\nAlso saved as: Night birds' },
  ]);
}, 60_000);
