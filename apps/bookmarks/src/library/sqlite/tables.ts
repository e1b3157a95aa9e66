/**
 * `id` repeats the rowid because SQLite seeks on `(key, id) < (?, ?)` only when both are ordinary columns; with the
 * rowid, each page would step through all earlier ties. `terms` is only an index: its tokens begin with the owner's
 * id, so that one user's search never reads another's postings. `page_terms` does the same for the text of copies, with
 * positions for phrases; `indexed_pages` says whose its rows are.
 */
export const TABLES = `
  CREATE TABLE IF NOT EXISTS heads (profile_id TEXT PRIMARY KEY, seq INTEGER NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE IF NOT EXISTS journal (
    profile_id TEXT NOT NULL, seq INTEGER NOT NULL, delta TEXT NOT NULL, PRIMARY KEY (profile_id, seq)
  ) STRICT;

  CREATE TABLE IF NOT EXISTS bookmarks (
    row_id INTEGER PRIMARY KEY, id INTEGER NOT NULL, profile_id TEXT NOT NULL, seq INTEGER NOT NULL,
    shelf TEXT NOT NULL, url_hash TEXT NOT NULL,
    created INTEGER NOT NULL, updated INTEGER NOT NULL, rating INTEGER NOT NULL, title TEXT NOT NULL,
    facets TEXT NOT NULL, headline TEXT NOT NULL, text TEXT NOT NULL, record TEXT NOT NULL
  ) STRICT;
  CREATE UNIQUE INDEX IF NOT EXISTS by_url ON bookmarks (profile_id, url_hash);
  CREATE INDEX IF NOT EXISTS by_seq ON bookmarks (profile_id, seq, id);
  CREATE INDEX IF NOT EXISTS by_created ON bookmarks (profile_id, shelf, created, id);
  CREATE INDEX IF NOT EXISTS by_updated ON bookmarks (profile_id, shelf, updated, id);
  CREATE INDEX IF NOT EXISTS by_title ON bookmarks (profile_id, shelf, title, id);
  CREATE INDEX IF NOT EXISTS by_rating ON bookmarks (profile_id, shelf, rating, id);

  CREATE TABLE IF NOT EXISTS tombstones (
    profile_id TEXT NOT NULL, seq INTEGER NOT NULL, id INTEGER NOT NULL, purged_at TEXT NOT NULL,
    PRIMARY KEY (profile_id, seq, id)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS horizons (profile_id TEXT PRIMARY KEY, seq INTEGER NOT NULL) STRICT, WITHOUT ROWID;

  CREATE VIRTUAL TABLE IF NOT EXISTS terms USING fts5 (
    tokens, content = '', contentless_delete = 1, detail = none, tokenize = "ascii tokenchars '_'"
  );

  CREATE TABLE IF NOT EXISTS indexed_pages (
    profile_id TEXT NOT NULL, id INTEGER NOT NULL, PRIMARY KEY (profile_id, id)
  ) STRICT, WITHOUT ROWID;
  CREATE VIRTUAL TABLE IF NOT EXISTS page_terms USING fts5 (
    tokens, content = '', contentless_delete = 1, tokenize = "ascii tokenchars '_'"
  );
`;
