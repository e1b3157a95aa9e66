import { expect, it, onTestFinished, vi } from 'vitest';
import { emptyDatabase } from '../testing/instances.ts';
import { UNDO_BATCHES, UNDOS, UndoStore } from './undo.store.ts';

it('keeps an undo record for 24 hours', async () => {
  const { database } = await (await emptyDatabase())();
  const undos = new UndoStore(database);
  const { undo } = await undos.start({ id: 'first', profile_id: '1', action: 'bulk_edit' });
  await undos.putBatch(undo, 0, '[]');
  const stored = () => Promise.all([UNDOS, UNDO_BATCHES].map((spec) => database.collection(spec).count({})));
  const hoursLater = (hours) => vi.setSystemTime(Date.parse(undo.created_at) + hours * 3_600_000);
  onTestFinished(() => vi.useRealTimers());

  hoursLater(23.9);
  await undos.deleteExpired();
  expect([await undos.find('1', undo.id), await stored()]).toEqual([undo, [1, 1]]);
  hoursLater(24.1);
  expect([await undos.find('1', undo.id), await undos.list('1')]).toEqual([undefined, []]);
  await undos.deleteExpired();
  expect(await stored()).toEqual([0, 0]);
});
