import { type LinkToken, linkTokenSchema, type OpenInvitation, openInvitationSchema } from '@dogear/shared/contracts';
import { Operation, Public } from '@dogear/shared/service';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { InvitationsService } from './invitations.service.ts';

@Controller('auth/invitations')
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Public()
  @Post('check')
  @HttpCode(200)
  @Operation('checkInvitation', 'See whether an invitation works', {
    returns: openInvitationSchema,
    also: { 403: '`invalid_invitation`.' },
  })
  check(@Body({ schema: linkTokenSchema }) { token }: LinkToken): Promise<OpenInvitation> {
    return this.invitations.check(token);
  }
}
