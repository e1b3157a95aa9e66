import {
  type Invitation,
  type IssuedInvitation,
  type ManagedAccount,
  type NewInvitation,
  newInvitationSchema,
  type OneTimeLink,
  type StandingChanges,
  standingChangesSchema,
} from '@dogear/shared/contracts';
import { Admin, CurrentCaller, SETTINGS, type Settings } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Inject, Param, Patch, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { StandingService } from '../accounts/standing.service.ts';
import { toManagedAccount } from '../accounts/views.ts';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { InvitationsService } from '../invitations/invitations.service.ts';
import { ResetsService } from '../resets/resets.service.ts';
import { AdminService } from './admin.service.ts';
import { siteAddress } from './site-address.ts';

@Admin()
@Controller('auth/admin')
export class AdminController {
  constructor(
    private readonly admin: AdminService,
    private readonly standing: StandingService,
    private readonly invitations: InvitationsService,
    private readonly resets: ResetsService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get('accounts')
  async listAccounts(): Promise<ManagedAccount[]> {
    return (await this.admin.accounts()).map(toManagedAccount);
  }

  @Patch('accounts/:id')
  async changeAccount(
    @Param('id') id: string,
    @Body({ schema: standingChangesSchema }) changes: StandingChanges,
  ): Promise<ManagedAccount> {
    return toManagedAccount(await this.standing.change(id, changes));
  }

  @Delete('accounts/:id')
  @HttpCode(204)
  deleteAccount(@CurrentCaller() { account }: SessionCaller, @Param('id') id: string): Promise<void> {
    return this.admin.deleteAccount(account, id);
  }

  @Post('accounts/:id/reset-link')
  issueResetLink(
    @CurrentCaller() { account }: SessionCaller,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
  ): Promise<OneTimeLink> {
    return this.resets.issue(account.id, id, siteAddress(request, this.settings));
  }

  @Get('invitations')
  listInvitations(): Promise<Invitation[]> {
    return this.invitations.listUsable();
  }

  @Post('invitations')
  invite(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: newInvitationSchema }) invitation: NewInvitation,
    @Req() request: FastifyRequest,
  ): Promise<IssuedInvitation> {
    return this.invitations.issue(account.id, invitation, siteAddress(request, this.settings));
  }

  @Delete('invitations/:id')
  @HttpCode(204)
  withdrawInvitation(@Param('id') id: string): Promise<void> {
    return this.invitations.withdraw(id);
  }
}
