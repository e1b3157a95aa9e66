import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { type AccountRecord, AccountsStore } from '../accounts/accounts.store.ts';
import { StandingService } from '../accounts/standing.service.ts';

@Injectable()
export class AdminService {
  constructor(
    private readonly store: AccountsStore,
    private readonly standing: StandingService,
  ) {}

  accounts(): Promise<AccountRecord[]> {
    return this.store.list();
  }

  async deleteAccount(admin: AccountRecord, id: string): Promise<void> {
    if (id === admin.id) {
      throw new Problem(409, 'own_account', 'Deleting your own account needs your password: do it in its settings.');
    }
    await this.standing.delete(id, 'admin');
  }
}
