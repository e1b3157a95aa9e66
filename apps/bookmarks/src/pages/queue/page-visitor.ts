import { LOGGER, type Logger } from '@dogear/shared/service';
import { StorageUnavailableError } from '@dogear/shared/storage';
import { Inject, Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { Copies } from '../copies/copies.ts';
import { type Article, Extractor } from '../extraction/extractor.ts';
import { Icons } from '../icons/icons.ts';
import { compareWithCopy, type Comparison, type Fetched } from './better-copy.ts';
import { HostPausedError, type Turn } from './host-gate.ts';
import { Pacer } from './pacer.ts';
import { PoliteClient } from './polite-client.ts';
import { dueIn } from './schedule.ts';
import type { Update } from './slice.ts';
import { changesFor, ledTo, PARKED, type Verdict, verdictOf, WALL } from './verdict.ts';

const FAULT: Verdict = { status: 'unreachable', reason: 'Dogear failed to keep this page; its log has the cause.' };

interface Reading {
  verdict: Verdict;
  /** Where the page turned out to be, and the icons that it names. */
  site?: { page: URL; iconUrls: readonly string[] };
}

function replacesFor({ check }: BookmarkRecord): Fetched['replaces'] {
  if (check?.requested_at === undefined || check.replace === false) return 'if-revised';
  return check.replace ? 'always' : 'unless-worse';
}

function refusal(comparison: Comparison, source: string): Verdict {
  if (comparison === 'other-page') return ledTo('a different page', source);
  return comparison === 'wall' ? WALL : comparison === 'parked' ? PARKED : { status: 'ok' };
}

/** Fetches one bookmark's page, and keeps what it finds. */
@Injectable()
export class PageVisitor {
  private readonly pacer = new Pacer();

  constructor(
    private readonly client: PoliteClient,
    private readonly extractor: Extractor,
    private readonly copies: Copies,
    private readonly icons: Icons,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async visit(profileId: string, record: BookmarkRecord, turn: Turn, report: (update: Update) => void): Promise<void> {
    try {
      if (record.page.copy_url !== undefined && (await this.copies.returnTo(profileId, record))) {
        report(({ page: { copy_url: _earlier, ...page } }) => ({ page }));
      }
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
    const verdict = verdictOf(record.url, outcome);
    if (outcome.kind !== 'answered' || verdict.status !== 'ok') return { verdict };

    const { url, headers, body } = outcome;
    const page = new URL(url);
    if (body.length === 0) return { verdict, site: { page, iconUrls: [] } };
    const found = await this.extractor.read({ url, contentType: headers['content-type'], body });
    // A shutdown ends the extractor too, and what it gives then says nothing about the page.
    turn.signal.throwIfAborted();
    if (found.isWall) return { verdict: found.isParked ? PARKED : WALL };
    const { title, description, iconUrls, article } = found;
    const site = { page, iconUrls };
    if (!article) {
      return { verdict: { ...verdict, title, description, ...(record.page.has_copy && { copy: 'refused' }) }, site };
    }

    const keep = (): Promise<Verdict> => this.keep(profileId, record, article, url);
    const kept = await (turn.isUrgent ? keep() : this.pacer.run(keep, turn.signal));
    // A page that is no match for the copy does not name the bookmark either.
    return kept.copy === 'refused' ? { verdict: kept } : { verdict: { ...kept, title, description }, site };
  }

  private async keep(profileId: string, record: BookmarkRecord, article: Article, source: string): Promise<Verdict> {
    const copy = { ...article, url: record.url, source, fetched_at: new Date().toISOString() };
    let verdict: Verdict = { status: 'ok' };
    const isSaved = await this.copies.save(profileId, record.id, copy, (kept) => {
      const comparison = compareWithCopy(kept, { ...copy, replaces: replacesFor(record) });
      if (comparison === 'revision' || comparison === 'successor') return comparison;
      verdict = { ...refusal(comparison, source), copy: 'refused' };
      return undefined;
    });
    return isSaved ? { status: 'ok', copy: 'saved' } : verdict;
  }
}
