import { expect, it } from 'vitest';
import { additionsTo, joinTexts } from './save-again.ts';

it.each([
  ['Mine', 'Theirs', 'Mine\n\nTheirs'],
  ['It is not ok', 'ok', 'It is not ok\n\nok'],
  ['One\n\nTwo', 'Two\r\n', 'One\n\nTwo'],
  ['One', 'One\nTwo', 'One\nTwo'],
  ['', 'Theirs', 'Theirs'],
  ['Mine', ' \n', 'Mine'],
])('joins %j and %j', (first, second, joined) => expect(joinTexts(first, second)).toBe(joined));

it('loses no text in any series of three saves, and changes nothing when one is repeated', () => {
  const texts = ['', 'a', 'a b', 'a\nb'];
  const saves = texts.flatMap((title) =>
    texts.map((notes) => ({ title, notes, description: notes, tags: [`t${title.length}`] })),
  );
  const blank = { title: '', description: '', notes: '', tags: [], folder: [], rating: null };
  for (const series of saves.flatMap((first) =>
    saves.flatMap((second) => saves.map((third) => [first, second, third])),
  )) {
    const bookmark = { ...blank };
    for (const save of series) Object.assign(bookmark, additionsTo(bookmark, save));
    const isWhole = ({ title, notes, description, tags: [tag] }) =>
      `${bookmark.title} ${bookmark.notes}`.includes(title) &&
      bookmark.notes.includes(notes) &&
      bookmark.description.includes(description) &&
      bookmark.tags.includes(tag);
    expect(series.filter((save) => !isWhole(save))).toEqual([]);
    expect(series.map((save) => additionsTo(bookmark, save))).toEqual([{}, {}, {}]);
  }
});
