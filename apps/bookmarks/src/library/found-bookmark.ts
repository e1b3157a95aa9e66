import { type BookmarkRecord, toBookmarkData } from './bookmark-record.ts';

// Quotes within a JSON string are escaped, so no text of a user's can look like this.
const PRIVATE_FIELDS = /,"(?:check|origin)":\{/;
const ID_START = '{"id":'.length;

/** A record as text, with the fields in the order that `FoundBookmark` relies on: the id, the public, the private. */
export function toStoredJson(record: BookmarkRecord): string {
  const { id, check, origin } = record;
  return JSON.stringify(Object.assign(toBookmarkData('', record), { id, profile_id: undefined, check, origin }));
}

/** A bookmark in the form that its store read it in. Text is parsed only for someone who looks inside. */
export class FoundBookmark {
  constructor(private stored: BookmarkRecord | string) {}

  get record(): BookmarkRecord {
    if (typeof this.stored === 'string') this.stored = JSON.parse(this.stored) as BookmarkRecord;
    return this.stored;
  }

  /** As the API shows it. Parsing the text only to write it again would be a third of a list's cost. */
  toJson(profileId: string): string {
    const { stored } = this;
    if (typeof stored !== 'string') return JSON.stringify(toBookmarkData(profileId, stored));
    const idEnd = stored.indexOf(',');
    // With no private field the search gives -1, which leaves out the closing brace.
    const fields = stored.slice(idEnd, stored.search(PRIVATE_FIELDS));
    return `{"id":"${stored.slice(ID_START, idEnd)}","profile_id":${JSON.stringify(profileId)}${fields}}`;
  }
}
