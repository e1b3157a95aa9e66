import {
  type Invitation,
  invitationSchema,
  type IssuedInvitation,
  issuedInvitationSchema,
  type ManagedAccount,
  managedAccountSchema,
  type NewInvitation,
  type OneTimeLink,
  oneTimeLinkSchema,
  type StandingChanges,
} from '../contracts/index.ts';
import type { Transport } from './transport.ts';

const accountPath = (id: string): string => `auth/admin/accounts/${encodeURIComponent(id)}`;

export class AdminApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  accounts(): Promise<ManagedAccount[]> {
    return this.#transport.json(managedAccountSchema.array(), 'auth/admin/accounts');
  }

  /** The code `last_admin` means that nobody would be left in charge. */
  updateAccount(id: string, changes: StandingChanges): Promise<ManagedAccount> {
    return this.#transport.json(managedAccountSchema, accountPath(id), { method: 'PATCH', json: changes });
  }

  /** Not for the caller's own account, whose deletion needs the password. */
  async deleteAccount(id: string): Promise<void> {
    await this.#transport.send(accountPath(id), { method: 'DELETE' });
  }

  createResetLink(id: string): Promise<OneTimeLink> {
    return this.#transport.json(oneTimeLinkSchema, `${accountPath(id)}/reset-link`, { method: 'POST' });
  }

  /** Those that can still be used. */
  invitations(): Promise<Invitation[]> {
    return this.#transport.json(invitationSchema.array(), 'auth/admin/invitations');
  }

  invite(invitation: NewInvitation = {}): Promise<IssuedInvitation> {
    return this.#transport.json(issuedInvitationSchema, 'auth/admin/invitations', { method: 'POST', json: invitation });
  }

  async revokeInvitation(id: string): Promise<void> {
    await this.#transport.send(`auth/admin/invitations/${encodeURIComponent(id)}`, { method: 'DELETE' });
  }
}
