import type { Lane } from './due-pages.ts';

/** Each has a profile's id for its subject. */
export const FETCH_JOBS: Record<Lane, string> = { fresh: 'fetch-fresh', backlog: 'fetch-backlog' };
