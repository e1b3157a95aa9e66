export { Bookmark } from './bookmark.ts';
export type { BookmarkPage } from './bookmarks.ts';
export type { LibraryEvent } from './changes.ts';
export { DogearClient } from './client.ts';
export { ApiError, NetworkError } from './errors.ts';
export type { ImportOptions, StartedImport } from './imports.ts';
export type { Carrier, ClientOptions, Repeatable, TokenSource, Upload } from './transport.ts';
export { isRefusalForLoad } from './patience.ts';
