export * from './harness.ts';
export * from './use-dogear.ts';
