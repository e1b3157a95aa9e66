export * from './actions/add.ts';
export * from './actions/edit.ts';
export * from './actions/export.ts';
export * from './actions/import.ts';
export * from './actions/login.ts';
export * from './actions/search.ts';
export { runToExit } from './run-to-exit.ts';
