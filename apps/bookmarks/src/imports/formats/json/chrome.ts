import type { Format } from '../format.ts';
import { linkFindings } from './fields.ts';
import { Folders } from './folders.ts';
import { has, readEach, sample, survey } from './json-format.ts';

const LISTS = ['roots', 'children'];

/** The `Bookmarks` file of Chrome and the browsers built on it. */
export const chrome: Format = {
  name: 'chrome-json',
  label: "Chrome's Bookmarks file",
  recognises: (head) =>
    sample(head, LISTS).some(
      ({ list, fields }) => (list === 'roots' && has(fields, 'children')) || has(fields, 'date_added', 'guid', 'type'),
    ),
  async *read(open) {
    const folders = new Folders();
    await survey(open, LISTS, ({ serial, members, fields }) => {
      if (members > 0) folders.add(serial, fields.name);
    });
    yield* folders.problems;
    yield* readEach(open, LISTS, (item) => {
      if (item.fields.type !== 'url' && !has(item.fields, 'url')) return [];
      return linkFindings(item, (fields) => ({
        url: fields.values.url,
        title: fields.text('name'),
        folder: item.parents.flatMap((parent) => folders.path(parent)),
        created_at: fields.text('date_added'),
      }));
    });
  },
};
