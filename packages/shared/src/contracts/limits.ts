const MEGABYTE = 1024 * 1024;

/** Every stated limit. Text lengths are in characters. */
export const LIMITS = {
  url: 16_384,
  title: 4_096,
  text: 100_000,
  tags: 200,
  tag: 200,
  folderDepth: 64,
  folderName: 4_096,
  jsonBytes: MEGABYTE,
  importBytes: 256 * MEGABYTE,
  query: 2_000,
  queryNesting: 32,
  savedSearches: 500,
  searchName: 200,
  pageSize: 1_000,
  selection: 1_000_000,
  passwordMin: 8,
  passwordMax: 1_024,
  username: 64,
} as const;

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
