import { expect, it } from 'vitest';
import { SEARCHES } from '../searches/searches.service.ts';
import { emptyDatabase } from '../testing/instances.ts';
import { toFormat2 } from './to-format-2.ts';

it('quotes in stored searches what has become a filter, and only once', async () => {
  const open = await emptyDatabase();
  const { database } = await open();
  const searches = database.collection(SEARCHES);
  const queries = {
    'rust -IS:Dead (has:copy or type:pdf)': 'rust -"IS:Dead" ("has:copy" or "type:pdf")',
    '"a"is:"dead"': '"a" "is:dead"',
    '"is:dead" is:deadly has:copies is:broken': '"is:dead" is:deadly has:copies is:broken',
  };
  for (const [n, q] of Object.keys(queries).entries()) {
    await searches.insert({ id: `${n}`, profile_id: '1', name: 'Old', q, share_key: null });
  }
  await toFormat2(database);
  await searches.insert({ id: '9', profile_id: '1', name: 'New', q: 'is:dead', share_key: null, changed_at: 1 });
  await toFormat2(database);
  const stored = await searches.find({}, { sort: { id: 'asc' } });
  expect(stored.map(({ q }) => q)).toEqual([...Object.values(queries), 'is:dead']);
});
