import { parseQuery, queryFor, searchTextSchema, tagKey, type Term, termsOf } from '@dogear/shared/contracts';
import { facet, pathsMeantBy } from '../library/facets.ts';

/** `merges` if the new name was in use already. */
export type Rename = { merges: boolean } & (
  | { kind: 'tag'; from: string; to: string }
  /** `leavesSome` if a search for the old path still finds bookmarks, as it does those in `papers` for `Papers`. */
  | { kind: 'folder'; from: string[]; to: string[]; leavesSome?: boolean }
);

export const reversed = (rename: Rename): Rename =>
  rename.kind === 'tag'
    ? { ...rename, from: rename.to, to: rename.from }
    : { kind: 'folder', merges: rename.merges, from: rename.to, to: rename.from };

/** The typed path in its new place, if it leads through `from`. */
function movedPath(typed: string, from: string[], to: string[]): string[] | undefined {
  const depth = from.join('/').split('/').length;
  const names = pathsMeantBy(typed)
    .map((path) => path.split('/'))
    .find((path) => facet.folder(path.slice(0, depth)) === facet.folder(from));
  return names && [...to, ...names.slice(depth).filter((name) => name !== '')];
}

function renamedTerm(term: Term, rename: Rename): string | undefined {
  if (term.kind === 'tag' && rename.kind === 'tag') {
    return tagKey(term.name) === tagKey(rename.from) ? queryFor.tag(rename.to) : undefined;
  }
  if (term.kind !== 'folder' || rename.kind !== 'folder') return undefined;
  const path = movedPath(term.path, rename.from, rename.to);
  // No term stands for the top.
  if (!path?.length) return undefined;
  return rename.leavesSome ? `(${queryFor.folder([term.path])} or ${queryFor.folder(path)})` : queryFor.folder(path);
}

/** The query with the new name for the old, and all else as it was typed. Unchanged if that would pass a limit. */
export function followRename(q: string, rename: Rename): string {
  let followed = q;
  // From the end, so that the spans before stay where they are.
  for (const term of termsOf(parseQuery(q)).toReversed()) {
    const renamed = renamedTerm(term, rename);
    if (renamed === undefined) continue;
    const [start, end] = term.span;
    // A closing quote ends a term by itself, and the new one may have none.
    const space = /^["”]\S/.test(followed.slice(end - 1)) ? ' ' : '';
    followed = followed.slice(0, start) + renamed + space + followed.slice(end);
  }
  return searchTextSchema.safeParse(followed).success ? followed : q;
}
