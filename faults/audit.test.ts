import { join } from 'node:path';
import { openSqlite, startDogear } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import { audit } from './support/audit.ts';
import { Random } from './support/random.ts';
import { Workload } from './support/workload.ts';

it('notices a lost bookmark, and the counts and searches that then disagree', async () => {
  const dogear = await startDogear({ engine: 'sqlite' });
  onTestFinished(() => dogear.dispose());
  const workload = await Workload.start([dogear], new Random('audit'));
  await workload.stop();
  expect(await audit(workload)).toEqual([]);

  await dogear.stop();
  const sql = await openSqlite(join(dogear.env.DOGEAR_DATA_DIR, 'bookmarks.sqlite'));
  sql.exec('DELETE FROM bookmarks WHERE id = (SELECT min(id) FROM bookmarks)');
  sql.close();
  await dogear.restart();

  expect(await audit(workload)).toEqual(
    expect.arrayContaining([
      'https://faults.example/shelf/0: acknowledged live, found nothing',
      'shelf stopped at 449 of 450 links',
      'the tag shelf is counted 450 times, but is on 449 bookmarks',
      expect.stringMatching(/^the search "[a-z]+" finds/),
    ]),
  );
});
