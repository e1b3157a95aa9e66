import { expect, it, onTestFinished, vi } from 'vitest';
import { openScratchFile } from '../scratch-file.ts';
import { FiledIds } from './filed-ids.ts';

vi.mock('../scratch-file.ts', { spy: true });

const FOLDERS = [['A'], ['A', 'Inner'], ['AB'], ['B']];

it.each([
  [10, 'room'],
  [30_000, 'room'],
  [30_000, 'no room'],
])('gives %i ids back by folder, each in the order of adding, with %s for a file', async (count, room) => {
  if (room === 'no room') vi.mocked(openScratchFile).mockRejectedValueOnce(new Error('ENOSPC'));
  const filed = new FiledIds();
  onTestFinished(() => filed.close());
  const ids = Array.from({ length: count }, (_, index) => 2 ** 53 - 1 - index);
  const folderOf = (id) => (id % 1_000 === 990 ? 2 : [3, 1, 0, 3, 3][id % 5]);
  for (const id of ids) await filed.add(FOLDERS[folderOf(id)], id);

  const batches = [];
  for await (const batch of filed.inOrder(500)) batches.push(batch);
  expect(batches).toHaveLength(Math.ceil(count / 500));
  expect(batches.flat()).toEqual(ids.toSorted((a, b) => folderOf(a) - folderOf(b)));
});
