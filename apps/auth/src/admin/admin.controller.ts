import {
  type Invitation,
  invitationSchema,
  type IssuedInvitation,
  issuedInvitationSchema,
  type ManagedAccount,
  managedAccountSchema,
  type NewInvitation,
  newInvitationSchema,
  type OneTimeLink,
  oneTimeLinkSchema,
  type StandingChanges,
  standingChangesSchema,
} from '@dogear/shared/contracts';
import { Admin, CurrentCaller, Operation, type Settings, SETTINGS } from '@dogear/shared/service';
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
  @Operation('listAccounts', 'List all accounts', { returns: [managedAccountSchema] })
  async listAccounts(): Promise<ManagedAccount[]> {
    return (await this.admin.accounts()).map(toManagedAccount);
  }

  @Patch('accounts/:id')
  @Operation('changeStanding', 'Disable an account, or make it an admin', {
    returns: managedAccountSchema,
    also: { 409: '`last_admin`.' },
  })
  async changeAccount(
    @Param('id') id: string,
    @Body({ schema: standingChangesSchema }) changes: StandingChanges,
  ): Promise<ManagedAccount> {
    return toManagedAccount(await this.standing.change(id, changes));
  }

  @Delete('accounts/:id')
  @HttpCode(204)
  @Operation('deleteOtherAccount', "Delete someone else's account", { also: { 409: '`own_account` or `last_admin`.' } })
  deleteAccount(@CurrentCaller() { account }: SessionCaller, @Param('id') id: string): Promise<void> {
    return this.admin.deleteAccount(account, id);
  }

  @Post('accounts/:id/reset-link')
  @Operation('createResetLink', 'Make a link that resets a password', {
    returns: oneTimeLinkSchema,
    also: { 409: '`account_disabled`.' },
  })
  issueResetLink(
    @CurrentCaller() { account }: SessionCaller,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
  ): Promise<OneTimeLink> {
    return this.resets.issue(account.id, id, siteAddress(request, this.settings));
  }

  @Get('invitations')
  @Operation('listInvitations', 'List the usable invitations', { returns: [invitationSchema] })
  listInvitations(): Promise<Invitation[]> {
    return this.invitations.listUsable();
  }

  @Post('invitations')
  @Operation('createInvitation', 'Invite someone', { returns: issuedInvitationSchema })
  invite(
    @CurrentCaller() { account }: SessionCaller,
    @Body({ schema: newInvitationSchema }) invitation: NewInvitation,
    @Req() request: FastifyRequest,
  ): Promise<IssuedInvitation> {
    return this.invitations.issue(account.id, invitation, siteAddress(request, this.settings));
  }

  @Delete('invitations/:id')
  @HttpCode(204)
  @Operation('withdrawInvitation', 'Withdraw an invitation')
  withdrawInvitation(@Param('id') id: string): Promise<void> {
    return this.invitations.withdraw(id);
  }
}
