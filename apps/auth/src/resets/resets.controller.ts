import {
  type Account,
  accountSchema,
  type LinkToken,
  linkTokenSchema,
  type OpenResetLink,
  openResetLinkSchema,
  type PasswordReset,
  passwordResetSchema,
} from '@dogear/shared/contracts';
import { Operation, Public } from '@dogear/shared/service';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { toAccount } from '../accounts/views.ts';
import { ResetsService } from './resets.service.ts';

@Controller('auth/password-resets')
export class ResetsController {
  constructor(private readonly resets: ResetsService) {}

  @Public()
  @Post()
  @HttpCode(200)
  @Operation('resetPassword', 'Set a password with a reset link', {
    returns: accountSchema,
    also: { 403: '`invalid_reset_link`.' },
  })
  async redeem(@Body({ schema: passwordResetSchema }) reset: PasswordReset): Promise<Account> {
    return toAccount(await this.resets.redeem(reset));
  }

  @Public()
  @Post('check')
  @HttpCode(200)
  @Operation('checkResetLink', 'See whose password a reset link sets', {
    returns: openResetLinkSchema,
    also: { 403: '`invalid_reset_link`.' },
  })
  check(@Body({ schema: linkTokenSchema }) { token }: LinkToken): Promise<OpenResetLink> {
    return this.resets.check(token);
  }
}
