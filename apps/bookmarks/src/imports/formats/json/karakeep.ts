import type { Format } from '../format.ts';
import { favouriteIf, isObject, linkFindings, withoutLink } from './fields.ts';
import { Folders } from './folders.ts';
import { has, readEach, sample, survey } from './json-format.ts';

// A bookmark has `lists` too, of ids, so each reading hands out one kind of item.
const BOOKMARKS = ['bookmarks'];

export const karakeep: Format = {
  name: 'karakeep-json',
  label: "Karakeep's JSON",
  recognises: (head) =>
    sample(head, BOOKMARKS).some(({ list, fields, members }) =>
      list === 'bookmarks'
        ? has(fields, 'content') && !has(fields, 'url') && typeof fields.content !== 'string'
        : Array.isArray(fields.lists) && members === 0 && !has(fields, 'url'),
    ),
  async *read(open) {
    const lists = new Folders();
    await survey(open, [...BOOKMARKS, 'lists'], ({ fields }) => lists.add(fields.id, fields.name, fields.parentId));
    yield* lists.problems;
    yield* readEach(open, BOOKMARKS, (item) => {
      const { content, title } = item.fields;
      if (!has(item.fields, 'content') && (item.list === '' || has(item.fields, 'name'))) return [];
      if (!isObject(content)) return withoutLink(item, 'uploaded file', title);
      if (content.type === 'text') return withoutLink(item, 'note', title ?? content.text);
      return linkFindings(item, (fields) => {
        // A bookmark has one folder, so any further lists become tags.
        const [folder, ...others] = fields
          .names('lists')
          .map((id) => lists.path(id))
          .filter((path) => path.length > 0);
        return {
          url: content.url,
          title: fields.text('title'),
          notes: fields.text('note'),
          tags: [
            ...fields.names('tags'),
            ...others.flatMap((path) => path.slice(-1)),
            ...favouriteIf(fields.flag('favourited')),
          ],
          folder,
          archived: fields.flag('archived'),
          created_at: fields.text('createdAt'),
        };
      });
    });
  },
};
