import { type BookmarkRecord, toBookmarkData } from './bookmark-record.ts';

// Quotes within a JSON string are escaped, so no text of a user's can look like this.
const PRIVATE_FIELDS = /,"(?:check|origin)":\{/;
const ID_START = '{"id":'.length;

/** A record as text, with the fields in the order that `FoundBookmark` relies on: the id, the public, the private. */
export function toStoredJson(record: BookmarkRecord): string {
  const { id, check, origin } = record;
  return JSON.stringify(Object.assign(toBookmarkData('', record), { id, profile_id: undefined, check, origin }));
}

export const fromStoredJson = (json: string): BookmarkRecord => JSON.parse(json) as BookmarkRecord;

/** A bookmark as its store read it. The text is parsed only for someone who looks inside. */
export class FoundBookmark {
  private parsed: BookmarkRecord | undefined;

  constructor(private readonly stored: string) {}

  get id(): number {
    return Number(this.stored.slice(ID_START, this.stored.indexOf(',')));
  }

  get bytes(): number {
    return this.stored.length;
  }

  get record(): BookmarkRecord {
    return (this.parsed ??= fromStoredJson(this.stored));
  }

  /** As the API shows it. Parsing the text only to write it again would be a third of a list's cost. */
  toJson(profileId: string): string {
    const { stored } = this;
    const idEnd = stored.indexOf(',');
    // With no private field the search gives -1, which leaves out the closing brace.
    const fields = stored.slice(idEnd, stored.search(PRIVATE_FIELDS));
    return `{"id":"${stored.slice(ID_START, idEnd)}","profile_id":${JSON.stringify(profileId)}${fields}}`;
  }
}
