/** A unique index, or the id, refused a write. */
export class DuplicateError extends Error {
  override readonly name = 'DuplicateError';
}

/** The database cannot serve now, but may later: it is down, busy or out of room. */
export class StorageUnavailableError extends Error {
  override readonly name: string = 'StorageUnavailableError';
}

/** A write found no room, and so was not made. Its message is for users. */
export class DiskFullError extends StorageUnavailableError {
  override readonly name = 'DiskFullError';
}

/** For `.catch` on a write that a request can do without. */
export const ifDiskFull =
  <T>(fallback: () => T) =>
  (error: unknown): T => {
    if (error instanceof DiskFullError) return fallback();
    throw error;
  };
