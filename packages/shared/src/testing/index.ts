export * from './certificate.ts';
export * from './harness.ts';
export * from './use-dogear.ts';
