import { join } from 'node:path';
import { type Dogear, type Engine, startDogear, throwawayStorage } from '@dogear/shared/testing';
import { onTestFinished } from 'vitest';

export async function givenDogear(engine?: Engine): Promise<Dogear> {
  const dogear = await startDogear({ engine });
  onTestFinished(() => dogear.dispose());
  return dogear;
}

/** The settings of storage that no Dogear has opened. */
export async function givenStorage(engine?: Engine): Promise<Record<string, string>> {
  const storage = await throwawayStorage(engine);
  onTestFinished(() => storage.dispose());
  return storage.env;
}

export const givenPath = async (): Promise<string> =>
  join((await givenStorage('sqlite')).DOGEAR_DATA_DIR ?? '', 'backup');
