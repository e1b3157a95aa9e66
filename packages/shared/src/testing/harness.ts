// Everything that works without Vitest, for Playwright and for scripts.
export * from './cluster.ts';
export * from './dogear.ts';
export * from './dogear-process.ts';
export * from './eventually.ts';
export * from './find-mongod.ts';
export * from './mock-site.ts';
export * from './mongod.ts';
export * from './ports.ts';
export * from './replica-set.ts';
export * from './request.ts';
export * from './sharded-cluster.ts';
export * from './storage.ts';
export * from './users.ts';
export * from './stored-rows.ts';
