import { randomUUID } from 'node:crypto';
import { type AccountRecord, NO_RESET_LINK } from './accounts.store.ts';

export const newMember = (username: string, passwordHash: string): AccountRecord => ({
  id: randomUUID(),
  username,
  passwordHash,
  admin: false,
  disabled: false,
  deleted: false,
  seat: null,
  invitationId: null,
  stamp: randomUUID(),
  ...NO_RESET_LINK,
  createdAt: Date.now(),
});

export const asFirstAdmin = (member: AccountRecord): AccountRecord => ({ ...member, admin: true, seat: 'first' });
