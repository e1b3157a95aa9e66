import { type BookmarkChanges, bookmarkUrlSchema, tagsSchema } from '@dogear/shared/contracts';
import { parseInput, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import * as z from 'zod';
import { BookmarksService } from '../../bookmarks/bookmarks.service.ts';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { Library } from '../../library/library.ts';
import { meantTags } from '../tags/spelling.ts';
import { LinkdingTags } from '../tags/tags.service.ts';
import { PagePreview } from './page-preview.ts';
import { type GivenBookmark, type GivenChanges, shownUrl } from './representation.ts';

const meantTagsSchema = z.object({ tag_names: tagsSchema });

@Injectable()
export class LinkdingBookmarks {
  constructor(
    private readonly bookmarks: BookmarksService,
    private readonly library: Library,
    private readonly tags: LinkdingTags,
    private readonly preview: PagePreview,
  ) {}

  /** Any text may be asked about: the extension sends whatever its tab shows. */
  async lookup(profileId: string, text: string): Promise<BookmarkRecord | undefined> {
    const url = bookmarkUrlSchema.safeParse(text).data;
    return url === undefined ? undefined : this.bookmarks.lookup(profileId, url);
  }

  /** Creates the bookmark, or changes the given fields of the one that has this URL. */
  async save(profileId: string, given: GivenBookmark, mayScrape: boolean): Promise<BookmarkRecord> {
    const existing = await this.library.byUrl(profileId, given.url);
    const fields = await this.fieldsOf(profileId, given, existing);
    if (mayScrape) {
      // A blank then means "find one", and what is there is better than what the page says.
      const isBlank = !existing && !(fields.title && fields.description);
      const page = isBlank ? await this.preview.of(given.url) : undefined;
      fields.title ||= page?.title ?? undefined;
      fields.description ||= page?.description ?? undefined;
    }
    if (existing && !existing.deleted_at) {
      return this.bookmarks.update(profileId, existing.id, { ...fields, url: undefined, archived: undefined });
    }
    const dated = { ...fields, url: given.url, created_at: given.date_added, updated_at: given.date_modified };
    // The client was told that a trashed link is not saved, so its form knows nothing of what that holds.
    if (existing) return (await this.bookmarks.save(profileId, dated)).record;
    try {
      return await this.bookmarks.create(profileId, dated);
    } catch (error) {
      // Another request saved it meanwhile.
      if (error instanceof Problem && error.code === 'already_saved') return this.save(profileId, given, mayScrape);
      throw error;
    }
  }

  async update(profileId: string, id: number, given: GivenChanges): Promise<BookmarkRecord> {
    const current = await this.bookmarks.get(profileId, id);
    const url = given.url === shownUrl(current.url) ? undefined : given.url;
    return this.bookmarks.update(profileId, id, { ...(await this.fieldsOf(profileId, given, current)), url });
  }

  private async fieldsOf(profileId: string, given: GivenChanges, current?: BookmarkRecord): Promise<BookmarkChanges> {
    const { title, description, notes, unread, is_archived: archived, tag_names: names } = given;
    const fields = { title, description, notes, unread, archived };
    if (!names) return fields;
    const own = current?.tags ?? [];
    const meant = meantTags(names, own, await this.tags.spellings(profileId));
    const tags = parseInput(meantTagsSchema, { tag_names: meant }, 'tag_names').tag_names;
    // Clients get the tags sorted, which must not count as an edit.
    const kept = own.filter((tag) => tags.includes(tag));
    return { ...fields, tags: [...new Set([...kept, ...tags])] };
  }
}
