import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Engine, runDogear, startDogear, storedRows } from '@dogear/shared/testing/harness';
import { fillSample } from './fill-sample.ts';
import { BACKUP, formatName, SAMPLES, saveData } from './sample-files.ts';

/** A handover is kept for a second or two, and a restore's mark only until it is done. Auth has no counter. */
const MAY_BE_EMPTY = /_(handovers|restores)$|^auth_counters$/;

/** Stores a sample of the built Dogear's format, and returns its folder. */
export async function makeSample(engine: Engine, overwrite: boolean): Promise<string> {
  const dogear = await startDogear({ engine });
  try {
    const folder = join(SAMPLES, await formatName(dogear.env), engine);
    if (existsSync(folder) && !overwrite) {
      throw new Error(`${folder} exists. If its format was never released, replace it with --overwrite.`);
    }
    const notes = await fillSample(dogear);
    const empty = Object.entries(await storedRows(dogear.env))
      .filter(([name, rows]) => rows.length === 0 && !MAY_BE_EMPTY.test(name))
      .map(([name]) => name);
    if (empty.length > 0) throw new Error(`The sample has nothing in ${empty.join(', ')}: add to fill-sample.ts.`);

    rmSync(folder, { recursive: true, force: true });
    await saveData(dogear.env, folder);
    if (engine === 'sqlite') {
      const { code, stderr } = await runDogear(['backup', join(folder, BACKUP)], dogear.env);
      if (code !== 0) throw new Error(stderr);
    }
    writeFileSync(join(folder, 'notes.json'), `${JSON.stringify(notes, null, 1)}\n`);
    return folder;
  } finally {
    await dogear.dispose();
  }
}
