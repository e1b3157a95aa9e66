import { DELETIONS, type Settings } from '@dogear/shared/service';
import { openDatabase, type Purpose, ServiceData } from '@dogear/shared/storage';
import { ACCOUNTS, AccountsStore } from '../accounts/accounts.store.ts';
import { AUTH_SCHEMA } from '../schema.ts';

class AuthData extends ServiceData {
  private readonly accounts = new AccountsStore(this.database);

  async holdsData(): Promise<boolean> {
    return !(await this.accounts.isEmpty());
  }

  override async settle(format: number): Promise<string[]> {
    const notes = await super.settle(format);
    // The other services were copied earlier, perhaps before they heard of a deletion. A first pass tells them again.
    await this.database.collection(DELETIONS).updateAll({}, { passes: 0 });
    return [...notes, ...(await this.nameTheNameless())];
  }

  /** Those whose username passed to someone else during the backup. */
  private async nameTheNameless(): Promise<string[]> {
    const notes: string[] = [];
    for (const account of await this.database.collection(ACCOUNTS).find({ usernameKey: null, deleted: false })) {
      const username = `user-${account.id}`;
      await this.accounts.changeLogin({ id: account.id }, { username });
      notes.push(`The name ${account.username} changed hands during the backup. Its former holder is now ${username}.`);
    }
    return notes;
  }
}

export const openAuthData = async (settings: Settings, purpose: Purpose): Promise<ServiceData> =>
  new AuthData(await openDatabase(settings, AUTH_SCHEMA, purpose), AUTH_SCHEMA);
