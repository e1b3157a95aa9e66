import type { Article, Format } from '../format.ts';
import { Fields, isObject } from './fields.ts';
import { type Dialect, has, listFormat } from './json-format.ts';

function articleOf(copy: unknown): Article | undefined {
  if (!isObject(copy)) return undefined;
  const fields = new Fields(copy);
  return { html: fields.text('html'), title: fields.text('title'), fetched_at: fields.text('fetched_at') };
}

export const dogear: Dialect = {
  name: 'dogear-json',
  label: "Dogear's JSON",
  matches: (fields) => has(fields, 'url', 'profile_id') || has(fields, 'url', 'folder', 'rating', 'unread', 'archived'),
  link: (fields) => ({
    url: fields.values.url,
    title: fields.text('title'),
    description: fields.text('description'),
    notes: fields.text('notes'),
    tags: fields.names('tags'),
    folder: fields.names('folder', '/'),
    rating: fields.text('rating'),
    unread: fields.flag('unread'),
    archived: fields.flag('archived'),
    created_at: fields.text('created_at'),
    updated_at: fields.text('updated_at'),
    article: articleOf(fields.values.copy),
  }),
};

const list = listFormat(dogear);

export const dogearJson: Format = {
  ...list,
  recognises: (head) => /^\s*\[\s*\]\s*$/.test(head.text) || (/^\s*\[/.test(head.text) && list.recognises(head)),
};

export const dogearNdjson: Format = { ...list, name: 'dogear-ndjson', label: "Dogear's NDJSON" };
