import { bookmarkChangesSchema } from '@dogear/shared/contracts';
import { expect, it } from 'vitest';
import { changedFields, draftOf, fieldsOf } from './draft.ts';

const folderFrom = (folder) => bookmarkChangesSchema.parse(fieldsOf({ folder })).folder;

it.each([[[]], [['Dev', 'CI/CD']], [['C:\\', '/', 'a\\/b']]])('keeps the folder %j through the form', (folder) => {
  expect(folderFrom(draftOf({ folder }).folder)).toEqual(folder);
});

it('reads a typed path with or without spaces', () => {
  expect(folderFrom('/Dev/Rust / Async/')).toEqual(['Dev', 'Rust', 'Async']);
});

it('leaves out what was typed and then put back', () => {
  const before = draftOf({ title: 'Old', tags: ['a'], folder: [] });
  expect(changedFields(before, { title: 'New', tags: ['a'] })).toEqual({ title: 'New' });
});
