import type { Database, StoredRecord } from '@dogear/shared/storage';

// The shapes are spelled out, so that later changes to the stores leave this migration as it is.

interface Account extends StoredRecord {
  admin: boolean;
  disabled: boolean;
  resetHash: string | null;
  resetIssuerId: string | null;
  resetExpiresAt: number;
}

interface Invitation extends StoredRecord {
  issuerId: string;
}

interface Session extends StoredRecord {
  lostAnswers: number | null;
  awaitsUse: boolean;
}

/** Format 1 kept the links of admins who were demoted, disabled or deleted. */
async function removeLinksOfFormerAdmins(database: Database): Promise<void> {
  const accounts = database.collection<Account>({ name: 'accounts' });
  const invitations = database.collection<Invitation>({ name: 'invitations' });
  const admins = new Set<string | null>((await accounts.find({ admin: true, disabled: false })).map(({ id }) => id));

  for (const { id, issuerId } of await invitations.find({})) {
    if (!admins.has(issuerId)) await invitations.delete({ id });
  }
  for (const { id, resetIssuerId } of await accounts.find({ resetIssuerId: { not: null } })) {
    if (admins.has(resetIssuerId)) continue;
    await accounts.update({ id, resetIssuerId }, { resetHash: null, resetIssuerId: null, resetExpiresAt: 0 });
  }
}

export async function toFormat2(database: Database): Promise<void> {
  await removeLinksOfFormerAdmins(database);
  // Nobody noted whether these sessions' last answers arrived, so they count as used.
  const sessions = database.collection<Session>({ name: 'sessions' });
  await sessions.updateAll({ lostAnswers: null }, { lostAnswers: 0, awaitsUse: false });
}
