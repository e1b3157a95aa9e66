import { randomUUID } from 'node:crypto';
import type { Invitation, IssuedInvitation, NewInvitation, OpenInvitation } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.ts';
import { AccountsStore } from '../accounts/accounts.store.ts';
import { invalidInvitation } from '../accounts/errors.ts';
import { hashOfLinkToken, newOneTimeLink } from '../accounts/one-time-link.ts';
import { type InvitationRecord, InvitationsStore } from './invitations.store.ts';

const DEFAULT_LIFE_MS = 7 * 24 * 60 * 60 * 1000;

const toInvitation = ({ id, note, createdAt, expiresAt }: InvitationRecord): Invitation => ({
  id,
  note,
  created_at: new Date(createdAt).toISOString(),
  expires_at: new Date(expiresAt).toISOString(),
});

@Injectable()
export class InvitationsService {
  constructor(
    private readonly store: InvitationsStore,
    private readonly accounts: AccountsService,
    private readonly accountsStore: AccountsStore,
  ) {}

  async issue(issuerId: string, wanted: NewInvitation, site: string): Promise<IssuedInvitation> {
    const createdAt = Date.now();
    const expiresAt = wanted?.expires_at ? Date.parse(wanted.expires_at) : createdAt + DEFAULT_LIFE_MS;
    const { hash, link } = newOneTimeLink(`${site}/join`, expiresAt);
    const invitation = { id: randomUUID(), tokenHash: hash, issuerId, note: wanted?.note ?? '', createdAt, expiresAt };
    await this.store.add(invitation);
    return { ...toInvitation(invitation), ...link };
  }

  async listUsable(): Promise<Invitation[]> {
    const usable: Invitation[] = [];
    for (const invitation of await this.store.listLive()) {
      if (await this.isUsable(invitation)) usable.push(toInvitation(invitation));
    }
    return usable;
  }

  async findUsable(token: string): Promise<InvitationRecord | undefined> {
    const invitation = await this.store.findLive(hashOfLinkToken(token));
    return invitation && (await this.isUsable(invitation)) ? invitation : undefined;
  }

  async check(token: string): Promise<OpenInvitation> {
    const invitation = await this.findUsable(token);
    if (!invitation) throw invalidInvitation();
    return { expires_at: new Date(invitation.expiresAt).toISOString() };
  }

  async withdraw(id: string): Promise<void> {
    if (!(await this.store.remove(id))) throw new Problem(404, 'not_found', 'There is no such invitation.');
  }

  /** For one that has been used. */
  async discard(id: string): Promise<void> {
    await this.store.remove(id);
  }

  /** A former admin must not keep a way in. */
  private async isUsable({ id, issuerId }: InvitationRecord): Promise<boolean> {
    return (await this.accounts.isAdmin(issuerId)) && !(await this.accountsStore.hasUsedInvitation(id));
  }
}
