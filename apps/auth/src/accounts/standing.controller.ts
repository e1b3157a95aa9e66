import type { OwnerStanding } from '@dogear/shared/contracts';
import { System } from '@dogear/shared/service';
import { Controller, Get, Param } from '@nestjs/common';
import { AccountsStore } from './accounts.store.ts';

@System()
@Controller('internal/standing')
export class StandingController {
  constructor(private readonly accounts: AccountsStore) {}

  @Get(':account_id')
  async standing(@Param('account_id') id: string): Promise<OwnerStanding> {
    return { active: (await this.accounts.findById(id))?.disabled === false };
  }
}
