import {
  type Account,
  type AccountChanges,
  accountChangesSchema,
  type AccountDeletion,
  accountDeletionSchema,
  accountSchema,
  type NewAccount,
  newAccountSchema,
  type SignupState,
  signupStateSchema,
} from '@dogear/shared/contracts';
import { CallerAddresses, CurrentCaller, Operation, PasswordSession, Public, SignsUp } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { RefreshCookie } from '../sessions/refresh-cookie.ts';
import { OwnAccountService } from './own-account.service.ts';
import { SignupService } from './signup.service.ts';
import { toAccount } from './views.ts';

const CONFIRMED = { 403: '`wrong_password`.', 429: 'Too many wrong passwords.' };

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
  @Operation('getSignupState', 'See whether sign-up is open', { returns: signupStateSchema })
  async signupState(): Promise<SignupState> {
    return { signup: await this.signup.state() };
  }

  @Public()
  @SignsUp()
  @Post('accounts')
  @Operation('signUp', 'Make an account', {
    returns: accountSchema,
    also: { 403: '`signup_closed` or `invalid_invitation`.', 409: '`username_taken`.' },
  })
  async signUp(@Body({ schema: newAccountSchema }) newAccount: NewAccount): Promise<Account> {
    return toAccount(await this.signup.signUp(newAccount));
  }

  @PasswordSession()
  @Get('accounts/me')
  @Operation('getAccount', 'Get your account', { returns: accountSchema })
  describe(@CurrentCaller() { account }: SessionCaller): Account {
    return toAccount(account);
  }

  @PasswordSession()
  @Patch('accounts/me')
  @Operation('updateAccount', 'Change your username or password', {
    returns: accountSchema,
    also: { ...CONFIRMED, 409: '`username_taken`.' },
  })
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
  @Operation('deleteAccount', 'Delete your account and all that it holds', {
    also: { ...CONFIRMED, 409: '`last_admin`.' },
  })
  async delete(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: accountDeletionSchema }) deletion: AccountDeletion,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.own.delete(account, deletion, this.addresses.of(reply.request));
    this.cookie.clear(reply);
  }
}
