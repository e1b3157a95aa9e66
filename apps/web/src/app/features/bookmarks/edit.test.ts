import { expect, it } from 'vitest';
import { awaitsChoice, bothNotes, rebase, shownBy } from './edit.ts';

const base = { title: 'Owls', notes: '', rating: 4, tags: ['a', 'b'], folder: [], page: { status: 'pending' } };
const after = (typed, theirs) => rebase({ base, typed, disputed: {} }, { ...base, ...theirs });

it('merges changes to different fields, and the same change made twice', () => {
  const edit = after({ title: 'Mine', rating: null, notes: '' }, { notes: 'Theirs', rating: null });
  expect(edit.disputed).toEqual({});
  expect(shownBy(edit)).toMatchObject({ title: 'Mine', notes: 'Theirs', rating: null });
});

it('disputes a field that both sides changed, also when one cleared it', () => {
  const typed = { title: '', rating: null, folder: 'A' };
  const edit = after(typed, { title: 'Theirs', rating: 9, folder: ['B'] });
  expect(edit.disputed).toEqual(typed);
  expect(shownBy(edit)).toMatchObject(typed);
});

it('awaits a choice for a disputed field until it is typed in', () => {
  const edit = after({ title: 'Mine' }, { title: 'Theirs' });
  expect(awaitsChoice(edit)).toBe(true);
  expect(awaitsChoice({ ...edit, typed: { ...edit.typed, notes: 'Other' } })).toBe(true);
  expect(awaitsChoice({ ...edit, typed: { title: 'Ours' } })).toBe(false);
});

it.each([
  ['theirs', 'mine', 'theirs\n\nmine'],
  ['start\ntheirs\nend', 'start\nmine\nend', 'start\ntheirs\n\nmine\nend'],
  ['start', 'start\nmine', 'start\nmine'],
  ['a\na', 'a', 'a\na'],
  ['', 'mine', 'mine'],
])('keeps both %j and %j', (theirs, mine, both) => {
  expect(bothNotes(theirs, mine)).toBe(both);
});

it('keeps the tags that each side added, and drops those that either removed', () => {
  const edit = after({ tags: ['b', 'mine', 'BOTH'] }, { tags: ['a', 'both', 'theirs'] });
  expect(edit.disputed).toEqual({});
  expect(edit.typed.tags).toEqual(['both', 'theirs', 'mine']);
});

it('lets what was typed win over what a fetch filled in, but not over another person', () => {
  const edit = { base: { ...base, title: '', description: '' }, typed: { title: 'Mine' }, disputed: {} };
  const filled = { ...edit.base, title: 'Fetched', description: 'Fetched too' };
  const fetched = rebase(edit, { ...filled, page: { status: 'ok', checked_at: '2025-01-01T00:00:00.000Z' } });
  expect(fetched.disputed).toEqual({});
  expect(shownBy(fetched)).toMatchObject({ title: 'Mine', description: 'Fetched too' });
  expect(rebase(edit, filled).disputed).toEqual({ title: 'Mine' });
});
