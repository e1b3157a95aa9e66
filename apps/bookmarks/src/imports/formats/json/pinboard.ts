import { type Dialect, has } from './json-format.ts';

export const pinboard: Dialect = {
  name: 'pinboard-json',
  label: "Pinboard's JSON",
  matches: (fields) => has(fields, 'href', 'extended') || has(fields, 'href', 'toread'),
  link: (fields) => ({
    url: fields.values.href,
    title: fields.text('description'),
    description: fields.text('extended'),
    tags: fields.names('tags', /\s+/),
    unread: fields.flag('toread'),
    created_at: fields.text('time'),
  }),
};
