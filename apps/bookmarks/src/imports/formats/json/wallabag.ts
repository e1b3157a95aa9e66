import { favouriteIf, type Fields, type Link } from './fields.ts';
import { type Dialect, has } from './json-format.ts';

/** What wallabag stores in place of a page that it could not fetch. */
const NOT_FETCHED = /^\s*(?:<p>)?(?:wallabag can(?:'|&#0?39;)t retrieve contents|\[unable to retrieve full-text)/i;

function savedArticle(fields: Fields): Link['article'] {
  const html = fields.text('content');
  return html && !NOT_FETCHED.test(html) ? { html } : undefined;
}

const article = (fields: Fields, readKey: string, starKey: string): Link => ({
  url: fields.values.url,
  title: fields.text('title'),
  notes: fields.highlights('annotations', 'quote', 'text'),
  tags: [...fields.names('tags'), ...favouriteIf(fields.flag(starKey))],
  // Marking as read and archiving are one action in wallabag.
  unread: !fields.flag(readKey),
  archived: fields.flag(readKey),
  created_at: fields.text('created_at'),
  updated_at: fields.text('updated_at'),
  article: savedArticle(fields),
});

export const wallabag: Dialect = {
  name: 'wallabag-json',
  label: "wallabag's JSON",
  // linkding has `is_archived` too, but no stars.
  matches: (fields) => has(fields, 'is_archived', 'is_starred') || has(fields, 'is_archived', 'content'),
  link: (fields) => article(fields, 'is_archived', 'is_starred'),
};

export const wallabagV1: Dialect = {
  name: 'wallabag-v1-json',
  label: "wallabag 1's JSON",
  matches: (fields) => has(fields, 'is_read', 'is_fav'),
  link: (fields) => article(fields, 'is_read', 'is_fav'),
};
