import type { NewAccount, SignupState } from '@dogear/shared/contracts';
import { Problem, SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { InvitationsService } from '../invitations/invitations.service.ts';
import { type AccountRecord, AccountsStore } from './accounts.store.ts';
import { invalidInvitation, usernameTaken } from './errors.ts';
import { asFirstAdmin, newMember } from './new-account.ts';
import { PasswordHasher } from './password-hasher.ts';

@Injectable()
export class SignupService {
  constructor(
    private readonly store: AccountsStore,
    private readonly passwords: PasswordHasher,
    private readonly invitations: InvitationsService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async state(): Promise<SignupState['signup']> {
    if (await this.store.isEmpty()) return 'first';
    return this.settings.signup === 'open' ? 'open' : 'closed';
  }

  async signUp({ username, password, invitation }: NewAccount): Promise<AccountRecord> {
    // Refuses before the costly hash. The checks that count come after it, close to the write.
    if (!(await this.store.isEmpty())) await this.admit(invitation);
    const member = newMember(username, await this.passwords.hash(password));

    const admin = asFirstAdmin(member);
    if ((await this.store.isEmpty()) && (await this.store.add(admin))) return admin;
    await this.addMember(member, invitation);
    await this.store.fillEmptySeat();
    return (await this.store.findById(member.id)) ?? member;
  }

  private async addMember(member: AccountRecord, invitation: string | undefined): Promise<void> {
    const invitationId = await this.admit(invitation);
    if (await this.store.add({ ...member, invitationId })) {
      if (invitationId) await this.invitations.discard(invitationId);
    } else if (invitationId && (await this.admit(invitation)) === null) {
      // Someone else used the invitation first, but sign-up is open.
      await this.addMember(member, undefined);
    } else {
      throw usernameTaken();
    }
  }

  /** Returns the id of the invitation to use up, or null if sign-up is open and there is no good one. */
  private async admit(token: string | undefined): Promise<string | null> {
    const invitationId = token ? (await this.invitations.findUsable(token))?.id : undefined;
    if (invitationId) return invitationId;
    if (this.settings.signup === 'open') return null;
    throw token
      ? invalidInvitation()
      : new Problem(403, 'signup_closed', 'Sign-up is closed. Ask an admin of this Dogear for an invitation.');
  }
}
