import { expect, it } from 'vitest';
import { blankRecord, toBookmarkData } from './bookmark-record.ts';
import { FoundBookmark, toStoredJson } from './found-bookmark.ts';

const TEXTS = ['', ',"origin":{', '\\",\\"check":{', 'ends in a comma,', '天气 \u0000 \ud800 }'];
const PRIVATE = [{}, { check: {} }, { origin: { import_id: '4', entry: 2 } }, { origin: {}, check: { due: 9 } }];

it.each(PRIVATE)('shows stored text exactly as it shows the record, with %j', (hidden) => {
  for (const text of TEXTS) {
    const record = {
      ...hidden,
      ...blankRecord(2 ** 53 - 1, '2020-01-01T00:00:00.000Z'),
      title: text,
      tags: [text, 'origin', 'check'],
      page: { status: 'broken', reason: text },
    };
    const found = new FoundBookmark(toStoredJson(record));
    expect(found.toJson('7')).toBe(JSON.stringify(toBookmarkData('7', record)));
    expect(found.record).toEqual(record);
  }
});
