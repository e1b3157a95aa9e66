import { type Dialect, has } from './json-format.ts';

export const delicious: Dialect = {
  name: 'delicious-json',
  label: "Delicious's JSON",
  matches: (fields) => has(fields, 'others', 'owner'),
  link: (fields) => ({
    url: fields.values.url,
    title: fields.text('title'),
    description: fields.text('description'),
    tags: fields.names('tags'),
    created_at: fields.text('created'),
  }),
};
