import type { PageCopy } from '@dogear/shared/contracts';
import { LOGGER, type Logger } from '@dogear/shared/service';
import { StorageUnavailableError } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { Library } from '../../library/library.ts';
import { Copies } from '../copies/copies.ts';
import { Extractor } from '../extraction/extractor.ts';
import { Icons } from '../icons/icons.ts';
import { mayReplace } from './better-copy.ts';
import { HostPausedError, type Turn } from './host-gate.ts';
import { Pacer } from './pacer.ts';
import { PoliteClient } from './polite-client.ts';
import { dueIn } from './schedule.ts';
import type { Update } from './slice.ts';
import { changesFor, type Verdict, verdictOf, WALL } from './verdict.ts';

const FAULT: Verdict = { status: 'unreachable', reason: 'Dogear failed to keep this page; its log has the cause.' };

interface Reading {
  verdict: Verdict;
  /** Where the page turned out to be, and the icons that it names. */
  site?: { page: URL; iconUrls: readonly string[] };
}

/** Fetches one bookmark's page, and keeps what it finds. */
@Injectable()
export class PageVisitor {
  private readonly pacer = new Pacer();

  constructor(
    private readonly library: Library,
    private readonly client: PoliteClient,
    private readonly extractor: Extractor,
    private readonly copies: Copies,
    private readonly icons: Icons,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async visit(profileId: string, record: BookmarkRecord, turn: Turn, report: (update: Update) => void): Promise<void> {
    try {
      const { verdict, site } = await this.read(profileId, record, turn);
      // Before the icon, so that the title does not wait for it.
      report((current) => changesFor(current, record, verdict));
      const icon = site && (await this.icons.keyFor(profileId, site.page, site.iconUrls, turn));
      if (icon) report(({ page }) => ({ page: { ...page, icon } }));
    } catch (error) {
      if (turn.signal.aborted || error instanceof StorageUnavailableError) throw error;
      if (error instanceof HostPausedError) {
        const now = Date.now();
        return report(({ check }) => ({ check: { ...check, due: dueIn(error.until - now, now) } }));
      }
      // Left at the head of the queue, this page would stop all that follow it.
      this.logger.error({ bookmark: record.id, err: error }, 'A page could not be kept');
      report((current) => changesFor(current, record, FAULT));
    }
  }

  private async read(profileId: string, record: BookmarkRecord, turn: Turn): Promise<Reading> {
    const outcome = await this.client.get(record.url, turn);
    const verdict = verdictOf(outcome);
    if (outcome.kind !== 'answered' || verdict.status !== 'ok') return { verdict };

    const { url, headers, body } = outcome;
    const page = new URL(url);
    if (body.length === 0) return { verdict, site: { page, iconUrls: [] } };
    const found = await this.extractor.read({ url, contentType: headers['content-type'], body });
    // A shutdown ends the extractor too, and what it gives then says nothing about the page.
    turn.signal.throwIfAborted();
    if (found.isWall) return { verdict: WALL };
    const { title, description, iconUrls, article } = found;
    const copy = article && { ...article, fetched_at: new Date().toISOString() };
    const keep = (): Promise<boolean> => (copy ? this.keep(profileId, record, copy) : Promise.resolve(false));
    const savedCopy = await (turn.isUrgent ? keep() : this.pacer.run(keep, turn.signal));
    return { verdict: { ...verdict, title, description, savedCopy }, site: { page, iconUrls } };
  }

  private async keep(profileId: string, { id, url, check }: BookmarkRecord, copy: PageCopy): Promise<boolean> {
    const current = await this.library.byId(profileId, id);
    if (current?.url !== url) return false;
    const kept = current.page.has_copy && (await this.copies.get(profileId, id));
    if (kept && !mayReplace(kept.text, copy.text, check?.requested_at !== undefined)) return false;
    await this.copies.save(profileId, id, copy);
    return true;
  }
}
