import { type Account, type PasswordReset, passwordResetSchema } from '@dogear/shared/contracts';
import { Public } from '@dogear/shared/service';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { toAccount } from '../accounts/views.ts';
import { ResetsService } from './resets.service.ts';

@Controller('auth/password-resets')
export class ResetsController {
  constructor(private readonly resets: ResetsService) {}

  @Public()
  @Post()
  @HttpCode(200)
  async redeem(@Body({ schema: passwordResetSchema }) reset: PasswordReset): Promise<Account> {
    return toAccount(await this.resets.redeem(reset));
  }
}
