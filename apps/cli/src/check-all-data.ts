import { checkDatabase, type Purpose, type StorageSettings } from '@dogear/shared/storage';

/** Before any service's data is opened, so that data which one of them refuses leaves the others' untouched too. */
export async function checkAllData(settings: StorageSettings, purpose?: Purpose): Promise<void> {
  await checkDatabase(settings, (await import('@dogear/auth')).AUTH_SCHEMA, purpose);
  await checkDatabase(settings, (await import('@dogear/profiles')).PROFILES_SCHEMA, purpose);
  await checkDatabase(settings, (await import('@dogear/bookmarks')).BOOKMARKS_SCHEMA, purpose);
}
