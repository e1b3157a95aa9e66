import { type Account, type NewAccount, newAccountSchema, type SignupState } from '@dogear/shared/contracts';
import { Public } from '@dogear/shared/service';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { AccountsService } from './accounts.service.ts';

@Controller('auth')
export class AccountsController {
  constructor(private readonly accounts: AccountsService) {}

  @Public()
  @Get('signup')
  async signupState(): Promise<SignupState> {
    return { signup: await this.accounts.signupState() };
  }

  @Public()
  @Post('accounts')
  async signUp(@Body({ schema: newAccountSchema }) newAccount: NewAccount): Promise<Account> {
    const { id, username, admin } = await this.accounts.signUp(newAccount);
    return { account_id: id, username, admin };
  }
}
