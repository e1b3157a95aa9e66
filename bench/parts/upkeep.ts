import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Env, runDogear, throwawayStorage } from '@dogear/shared/testing/harness';
import { withDogear } from '../contenders/dogear.ts';
import { pssOf } from '../measuring/memory.ts';
import { secondsOf } from '../measuring/timing.ts';
import type { Part } from './part.ts';

const secondsOfCommand = (args: string[], env: Env): Promise<number> =>
  secondsOf(async () => {
    const { code, stderr } = await runDogear(args, env);
    assert.equal(code, 0, stderr);
  });

/** What whoever runs Dogear waits for, and has to find room for. */
export const upkeep: Part = (engine, { file, figures }) =>
  withDogear({ engine }, async (user) => {
    const note = figures.notes('Upkeep', user.name);
    const { dogear } = user;
    await user.import(file());
    const before = await user.search('tutorial');
    note('On the disk', 'MB', await user.storedMegabytes());
    note('Start, until ready', 's', await secondsOf(() => dogear.restart()));
    note('Memory (PSS) at the start', 'MB', pssOf(user.pid()));

    const target = await throwawayStorage(engine);
    try {
      const backup = join(dogear.env.DOGEAR_DATA_DIR ?? '', 'dogear.backup');
      note('Backup', 's', await secondsOfCommand(['backup', backup], dogear.env));
      note("The backup's file", 'MB', statSync(backup).size / 2 ** 20);
      note('Restore', 's', await secondsOfCommand(['restore', backup], target.env));
      await dogear.restart(target.env);
      assert.deepEqual(await user.search('tutorial'), before);
    } finally {
      await dogear.stop();
      await target.dispose();
    }
  });
