import { type Dialect, has } from './json-format.ts';

export const omnivore: Dialect = {
  name: 'omnivore-json',
  label: "Omnivore's JSON",
  matches: (fields) => has(fields, 'savedAt', 'labels') || has(fields, 'slug', 'readingProgress'),
  link(fields) {
    const archived = fields.text('state')?.toLowerCase() === 'archived';
    const slug = fields.text('slug');
    return {
      url: fields.values.url,
      title: fields.text('title'),
      description: fields.text('description'),
      notes: fields.highlights('highlights', 'quote', 'annotation'),
      tags: fields.names('labels'),
      unread: !archived && Number(fields.text('readingProgress') ?? 0) < 100,
      archived,
      created_at: fields.text('savedAt'),
      updated_at: fields.text('updatedAt'),
      article: slug ? { file: `content/${slug}.html` } : undefined,
    };
  },
};
