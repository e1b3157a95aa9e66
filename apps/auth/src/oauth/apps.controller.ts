import { type AllowedApp, allowedAppSchema } from '@dogear/shared/contracts';
import { CurrentCaller, Operation, PasswordSession } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Param } from '@nestjs/common';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { AppsService } from './apps.service.ts';

@PasswordSession()
@Controller('auth/apps')
export class AppsController {
  constructor(private readonly apps: AppsService) {}

  @Get()
  @Operation('listApps', 'List the apps that you have allowed', { returns: [allowedAppSchema] })
  list(@CurrentCaller() { account }: SessionCaller): Promise<AllowedApp[]> {
    return this.apps.listOf(account.id);
  }

  @Delete(':client_id')
  @HttpCode(204)
  @Operation('removeApp', "End an app's access")
  remove(@CurrentCaller() { account }: SessionCaller, @Param('client_id') clientId: string): Promise<void> {
    return this.apps.remove(account.id, clientId);
  }
}
