/** A unique index, or the id, refused a write. */
export class DuplicateError extends Error {
  override readonly name = 'DuplicateError';
}

/** The database cannot serve now, but may later: it is down, busy or out of room. */
export class StorageUnavailableError extends Error {
  override readonly name = 'StorageUnavailableError';
}
