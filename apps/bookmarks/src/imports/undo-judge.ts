import type { Spared } from '@dogear/shared/contracts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { ImportOutline, ImportRecord, ImportsStore } from './imports.store.ts';
import type { MetBookmarks } from './met-bookmarks.store.ts';

/** A fetch that fills in a title is written this soon after its `checked_at`. */
const FETCH_WRITE_MS = 10_000;

export interface Judge {
  /** Every bookmark that the undo covers was written after this commit. */
  librarySeq: number;
  /** Whether the import created it, or brought it too and outlived the import that did. */
  covers: (bookmark: BookmarkRecord) => boolean;
  reasonToSpare: (bookmark: BookmarkRecord) => keyof Spared | undefined;
}

/** Format 1 did not mark edits, so for its imports the times must tell. In doubt, a bookmark counts as edited. */
function seemsEdited({ created_at, updated_at, page }: BookmarkRecord, source: ImportOutline): boolean {
  const afterFetch = Date.parse(updated_at) - Date.parse(page.checked_at ?? '');
  const wasFilledByFetch = afterFetch >= 0 && afterFetch < FETCH_WRITE_MS;
  return updated_at > created_at && updated_at > source.created_at && !wasFilledByFetch;
}

/** Decides what the undo of an import does with each bookmark. */
export async function undoJudge(undone: ImportRecord, imports: ImportsStore, met: MetBookmarks): Promise<Judge> {
  const outlines = await imports.outlines(undone.profile_id);
  const byId = new Map(outlines.map((each) => [each.id, each]));
  const others = outlines.filter(({ id }) => id !== undone.id);

  const ofStandingImports = new Set<number>();
  for (const other of others) if (!other.undone_at) await met.read(other, 'alsoImported', ofStandingImports);
  const alsoBrought = await met.read(undone, 'alsoImported');
  const outlived = others.filter(({ undone_at }) => alsoBrought.size > 0 && undone_at && undone_at > undone.created_at);
  const outlivedIds = new Set(outlived.map(({ id }) => id));

  return {
    librarySeq: Math.min(undone.library_seq, ...outlived.map(({ library_seq }) => library_seq)),
    covers: ({ id, origin, deleted_at }) =>
      origin !== undefined &&
      deleted_at === null &&
      (origin.import_id === undone.id || (alsoBrought.has(id) && outlivedIds.has(origin.import_id))),
    reasonToSpare(bookmark) {
      const source = byId.get(bookmark.origin?.import_id ?? '');
      if (bookmark.origin?.since === 'edited') return 'edited';
      if (ofStandingImports.has(bookmark.id)) return 'also_imported';
      return source && source.revive === undefined && seemsEdited(bookmark, source) ? 'edited' : undefined;
    },
  };
}
