import {
  type Account,
  type AccountChanges,
  accountChangesSchema,
  type AccountDeletion,
  accountDeletionSchema,
  type NewAccount,
  newAccountSchema,
  type SignupState,
} from '@dogear/shared/contracts';
import { CurrentCaller, PasswordSession, Public } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { RefreshCookie } from '../sessions/refresh-cookie.ts';
import { CallerAddresses } from '../throttle/caller-addresses.ts';
import { OwnAccountService } from './own-account.service.ts';
import { SignupService } from './signup.service.ts';
import { toAccount } from './views.ts';

@Controller('auth')
export class AccountsController {
  constructor(
    private readonly signup: SignupService,
    private readonly own: OwnAccountService,
    private readonly addresses: CallerAddresses,
    private readonly cookie: RefreshCookie,
  ) {}

  @Public()
  @Get('signup')
  async signupState(): Promise<SignupState> {
    return { signup: await this.signup.state() };
  }

  @Public()
  @Post('accounts')
  async signUp(@Body({ schema: newAccountSchema }) newAccount: NewAccount): Promise<Account> {
    return toAccount(await this.signup.signUp(newAccount));
  }

  @PasswordSession()
  @Get('accounts/me')
  describe(@CurrentCaller() { account }: SessionCaller): Account {
    return toAccount(account);
  }

  @PasswordSession()
  @Patch('accounts/me')
  async change(
    @CurrentCaller() caller: SessionCaller,
    @Body({ schema: accountChangesSchema }) changes: AccountChanges,
    @Req() request: FastifyRequest,
  ): Promise<Account> {
    return toAccount(await this.own.change(caller, changes, this.addresses.of(request)));
  }

  @PasswordSession()
  @Delete('accounts/me')
  @HttpCode(204)
  async delete(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: accountDeletionSchema }) deletion: AccountDeletion,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.own.delete(account, deletion, this.addresses.of(reply.request));
    this.cookie.clear(reply);
  }
}
