import type { Settings } from '@dogear/shared/service';
import { openDatabase, type Purpose, ServiceData } from '@dogear/shared/storage';
import { PROFILES } from '../profiles/profiles.store.ts';
import { PROFILES_SCHEMA } from '../schema.ts';

class ProfilesData extends ServiceData {
  async holdsData(): Promise<boolean> {
    return (await this.database.collection(PROFILES).findOne({})) !== undefined;
  }
}

export const openProfilesData = async (settings: Settings, purpose: Purpose): Promise<ServiceData> =>
  new ProfilesData(await openDatabase(settings, PROFILES_SCHEMA, purpose), PROFILES_SCHEMA);
