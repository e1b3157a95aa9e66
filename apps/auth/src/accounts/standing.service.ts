import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { OwnerStanding, StandingChanges } from '@dogear/shared/contracts';
import { LOGGER, type Logger, outlastLease, Problem, unavailable } from '@dogear/shared/service';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { IssuedLinksStore } from '../admin/issued-links.store.ts';
import { Deletions } from '../deletions/deletions.ts';
import { InvitationsService } from '../invitations/invitations.service.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import { type AccountRecord, AccountsStore, isActingAdmin, type Standing } from './accounts.store.ts';
import { noSuchAccount } from './errors.ts';

const MAX_ROUNDS = 12;
const RESUME_INTERVAL_MS = 15_000;

/** Promotes, demotes, disables and deletes accounts, and never leaves users without an admin. */
@Injectable()
export class StandingService implements OnModuleInit, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: AccountsStore,
    private readonly sessions: SessionsService,
    private readonly invitations: InvitationsService,
    private readonly links: IssuedLinksStore,
    private readonly deletions: Deletions,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.resumeDeletions();
    this.timer = setInterval(() => void this.resumeDeletions(), RESUME_INTERVAL_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async of(id: string): Promise<OwnerStanding> {
    return { active: (await this.store.findById(id))?.disabled === false };
  }

  async change(id: string, changes: StandingChanges): Promise<AccountRecord> {
    const account = await this.write(id, changes);
    if (changes.disabled) await this.sessions.endSignInsOf(id);
    if (!isActingAdmin(account)) await this.links.removeAllOf(id);
    return account;
  }

  /** The first write decides it. What a crash leaves undone after that, `resumeDeletions` does. */
  async delete(id: string, by: 'owner' | 'admin'): Promise<void> {
    const account = await this.write(id, { disabled: true, deleted: true }, by === 'owner');
    await Promise.all([this.finishDeletion(account), outlastLease()]);
  }

  /**
   * An admin steps down in three steps: read their stamp, change the stamp of another admin, and write only if their
   * own is unchanged. Of two who rely on each other, one finds it changed and starts again. That needs no lock, and
   * no transaction, which a lone MongoDB server lacks.
   */
  private async write(id: string, changes: Partial<Standing>, mayLeaveAsLastUser = false): Promise<AccountRecord> {
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const account = await this.store.findById(id);
      if (!account) throw noSuchAccount();
      const { admin = account.admin, disabled = account.disabled, deleted = false } = changes;
      const standing = { admin, disabled, deleted };
      if (isActingAdmin(account) && !isActingAdmin(standing)) await this.relyOnAnotherAdmin(id, mayLeaveAsLastUser);
      // A crash, or a request under way, may have left links behind when an earlier time as admin ended.
      if (!isActingAdmin(account) && isActingAdmin(standing)) await this.links.removeAllOf(id);
      const changed = await this.store.changeStanding(account, standing);
      if (changed) return changed;
      await sleep(randomInt(20 * round));
    }
    throw unavailable('overloaded', 'Other admins are changing accounts just now. Try again shortly.');
  }

  private async relyOnAnotherAdmin(id: string, mayLeaveAsLastUser: boolean): Promise<void> {
    if (await this.store.stampAnotherAdmin(id)) return;
    if (mayLeaveAsLastUser && !(await this.store.hasOthersThan(id))) return;
    throw new Problem(409, 'last_admin', 'This is the only admin. Make someone else an admin first.');
  }

  private async finishDeletion({ id, invitationId }: AccountRecord): Promise<void> {
    await this.store.fillEmptySeat();
    if (invitationId) await this.invitations.discard(invitationId);
    await this.deletions.record(id);
    await this.store.remove(id);
  }

  private async resumeDeletions(): Promise<void> {
    try {
      for (const account of await this.store.listDeleted()) await this.finishDeletion(account);
    } catch (err) {
      this.logger.warn({ err }, 'Interrupted deletions of accounts could not be resumed.');
    }
  }
}
