import type { JsonObject } from '../../reading/json-items.ts';
import type { Format } from '../format.ts';
import { favouriteIf, type Fields, type Link, linkFindings } from './fields.ts';
import { type Dialect, readEach, sample } from './json-format.ts';

/** Where APIs put their list. */
const LISTS = ['bookmarks', 'links', 'items', 'results', 'posts', 'entries', 'children', 'data'];
const URL_NAMES = ['url', 'href', 'uri', 'link', 'address', 'resolvedurl', 'givenurl', 'pageurl'];

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** Finds the first of some names that has a value, whatever its letter case and spacing. */
function keyFinder(values: JsonObject): (...names: string[]) => string {
  const keys = new Map(Object.keys(values).flatMap((key) => ((values[key] ?? '') === '' ? [] : [[plain(key), key]])));
  return (...names) => names.map((name) => keys.get(name)).find(Boolean) ?? '';
}

const hasAddress = (values: JsonObject): boolean => typeof values[keyFinder(values)(...URL_NAMES)] === 'string';

function byUsualNames(fields: Fields): Link {
  const key = keyFinder(fields.values);
  const isFavourite = fields.flag(key('favourite', 'favorite', 'starred', 'isstarred', 'important', 'pinned'));
  return {
    url: fields.values[key(...URL_NAMES)],
    title: fields.text(key('title', 'name', 'resolvedtitle', 'giventitle', 'websitetitle')),
    description: fields.text(key('description', 'excerpt', 'summary', 'extended', 'desc')),
    notes: fields.text(key('notes', 'note', 'comment')),
    tags: [...fields.names(key('tags', 'tagnames', 'labels', 'keywords', 'tag')), ...favouriteIf(isFavourite)],
    folder: fields.names(key('folder', 'folders', 'collection', 'category'), '/'),
    rating: fields.text(key('rating')),
    unread: fields.flag(key('unread', 'isunread', 'toread', 'readlater')),
    archived: fields.flag(key('archived', 'isarchived')),
    created_at: fields.text(
      key(
        'createdat',
        'created',
        'dateadded',
        'adddate',
        'addedat',
        'added',
        'timeadded',
        'savedat',
        'date',
        'time',
        'timestamp',
      ),
    ),
    updated_at: fields.text(key('updatedat', 'updated', 'datemodified', 'lastmodified', 'modified')),
  };
}

/**
 * Any objects with an address. A known program's file also comes here when its first item is too long to be
 * recognised from the head, so each item is tried against the dialects.
 */
export const anyJson = (dialects: readonly Dialect[]): Format => ({
  name: 'json',
  label: 'any JSON or NDJSON list of links',
  recognises(head) {
    const items = sample(head, LISTS);
    const isUndecided =
      head.text.length > 100_000 && /^\s*\[/.test(head.text) && items.length === 1 && !items[0]?.isWhole;
    return isUndecided || items.some(({ fields }) => hasAddress(fields));
  },
  read: (open) =>
    readEach(open, LISTS, (item) => {
      const isHolder = LISTS.some((list) => Array.isArray(item.fields[list])) || item.members > 0;
      if (isHolder && !hasAddress(item.fields)) return [];
      const dialect = dialects.find((each) => each.matches(item.fields));
      return linkFindings(item, (fields) => (dialect ? dialect.link(fields) : byUsualNames(fields)));
    }),
});
