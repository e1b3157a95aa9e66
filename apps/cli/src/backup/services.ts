import { openAuthData } from '@dogear/auth';
import { openBookmarksData } from '@dogear/bookmarks';
import { openProfilesData } from '@dogear/profiles';
import { loadSettings, StartupError } from '@dogear/shared/service';
import { type Purpose, type ServiceData, StorageUnavailableError } from '@dogear/shared/storage';
import { checkAllData } from '../check-all-data.ts';
import { Refusal } from '../terminal/refusal.ts';

/**
 * Each is read before the one that hands out its users' ids. So every library in a backup has its profile, every
 * profile has its account, and the counter of profiles is past them all.
 */
const OPENERS = [openBookmarksData, openProfilesData, openAuthData];

/** `place` names the data, since the usual mistake is to work on the wrong one. */
export async function withServices(
  purpose: Purpose,
  work: (services: ServiceData[], place: string) => Promise<void>,
): Promise<void> {
  const services: ServiceData[] = [];
  try {
    const settings = loadSettings(process.env);
    await checkAllData(settings, purpose);
    for (const open of OPENERS) services.push(await open(settings, purpose));
    await work(services, settings.mongodbUri ? 'the database at MONGODB_URI' : settings.dataDir);
  } catch (error) {
    if (error instanceof StorageUnavailableError) throw new Refusal(`${error.message} Mend that, and run this again.`);
    throw error instanceof StartupError ? new Refusal(error.message) : error;
  } finally {
    for (const service of services) await service.close();
  }
}

export const anyOf = async (
  services: ServiceData[],
  test: (service: ServiceData) => Promise<boolean>,
): Promise<boolean> => (await Promise.all(services.map(test))).includes(true);
