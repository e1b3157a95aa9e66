import { hash } from 'node:crypto';
import type { Item } from '../../reading/json-items.ts';
import type { Format } from '../format.ts';
import { favouriteIf, linkFindings, withoutLink } from './fields.ts';
import { Folders } from './folders.ts';
import { has, readEach, sample, survey } from './json-format.ts';

const LISTS = ['collections', 'links', 'pinnedLinks'];
const MAX_PINS = 500_000;

/** A link's id, or a short digest of its address where it has none. */
const identity = ({ fields: { id, url } }: Item): number | string =>
  typeof id === 'number' ? id : hash('sha1', typeof url === 'string' ? url : '', 'base64');

/** The object at the top is the user's account, of which nothing is read. */
export const linkwarden: Format = {
  name: 'linkwarden-json',
  label: "Linkwarden's JSON",
  recognises: (head) =>
    sample(head, LISTS).some(
      ({ list, fields }) =>
        (list === 'collections' && has(fields, 'links')) ||
        has(fields, 'pinnedLinks') ||
        has(fields, 'collectionOrder'),
    ),
  async *read(open) {
    const collections = new Folders();
    const pinned = new Set<number | string>();
    /** Pinned links that no collection of the file holds: they are in one that someone else shares. */
    const unmatched = new Set<number | string>();
    await survey(open, LISTS, (item) => {
      const { id, name, parentId } = item.fields;
      if (item.list === 'pinnedLinks' && pinned.size < MAX_PINS) pinned.add(identity(item));
      if (item.list !== 'collections' || has(item.fields, 'url')) return;
      collections.add(id ?? `#${item.serial}`, name, parentId);
      collections.add(`at ${item.serial}`, '', id ?? `#${item.serial}`);
    });
    if (pinned.size > 0) {
      for (const link of pinned) unmatched.add(link);
      await survey(open, LISTS, (item) => {
        if (item.list === 'links' && item.isWhole) unmatched.delete(identity(item));
      });
    }

    yield* collections.problems;
    yield* readEach(open, LISTS, (item) => {
      const { url, name, type, collectionId } = item.fields;
      const isLink = item.list === 'pinnedLinks' ? unmatched.has(identity(item)) : item.list === 'links' || url;
      if (!isLink) return [];
      if (!url && (type === 'image' || type === 'pdf')) return withoutLink(item, 'uploaded file', name);
      return linkFindings(item, (fields) => ({
        url,
        title: fields.text('name'),
        description: fields.text('description'),
        notes: fields.highlights('highlights', 'text', 'comment'),
        tags: [...fields.names('tags'), ...favouriteIf(pinned.has(identity(item)))],
        folder: collections.path(collectionId ?? `at ${item.parents.at(-1)}`),
        created_at: fields.text('importDate') || fields.text('createdAt'),
        updated_at: fields.text('updatedAt'),
      }));
    });
  },
};
