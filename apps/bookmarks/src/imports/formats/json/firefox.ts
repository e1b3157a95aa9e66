import type { Format } from '../format.ts';
import { Fields, linkFindings } from './fields.ts';
import { Folders } from './folders.ts';
import { has, readEach, sample, survey } from './json-format.ts';

const LISTS = ['children'];
const LINK_TYPE = 'text/x-moz-place';

function description(fields: Fields): string | undefined {
  const annotation = fields.objects('annos').find(({ name }) => name === 'bookmarkProperties/description');
  return annotation && new Fields(annotation).text('value');
}

export const firefox: Format = {
  name: 'firefox-json',
  label: "Firefox's backups",
  recognises: (head) =>
    sample(head, LISTS).some(
      ({ fields: { root, type } }) => root === 'placesRoot' || (typeof type === 'string' && type.startsWith(LINK_TYPE)),
    ),
  async *read(open) {
    const folders = new Folders();
    // Old backups repeat each tagged link in a folder per tag. There the folder is a tag, and merges into the link.
    let tagsRoot = -1;
    await survey(open, LISTS, ({ serial, members, fields: { root, title } }) => {
      if (root === 'tagsFolder') tagsRoot = serial;
      else if (members > 0 && root !== 'placesRoot') folders.add(serial, title);
    });
    yield* folders.problems;
    yield* readEach(open, LISTS, (item) => {
      if (item.fields.type !== LINK_TYPE && !has(item.fields, 'uri')) return [];
      const path = item.parents.flatMap((parent) => folders.path(parent));
      const isTagging = item.parents.includes(tagsRoot);
      return linkFindings(item, (fields) => {
        const keyword = fields.text('keyword');
        return {
          url: fields.values.uri,
          title: fields.text('title'),
          description: description(fields),
          notes: keyword && `Keyword: ${keyword}`,
          tags: isTagging ? path : fields.names('tags'),
          folder: isTagging ? [] : path,
          created_at: fields.text('dateAdded'),
          updated_at: fields.text('lastModified'),
        };
      });
    });
  },
};
