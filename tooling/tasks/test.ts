// npm test -- [unit] [api | sqlite | mongodb] [e2e] [file filters and options for the test runner]
import { buildServer, buildWebApp } from '../../scripts/lib/build.js';
import { runTool } from '../../scripts/lib/run.js';
import { canTestOnMongoDb } from './mongodb.ts';
import { attempt, runSteps, type Step } from './steps.ts';

const KINDS: Record<string, string[]> = {
  unit: ['unit'],
  api: ['sqlite', 'mongodb'],
  sqlite: ['sqlite'],
  mongodb: ['mongodb'],
  e2e: ['e2e'],
};

const args = process.argv.slice(2);
const firstOther = args.findIndex((arg) => !Object.hasOwn(KINDS, arg));
const kinds = firstOther === -1 ? args : args.slice(0, firstOther);
const runnerArgs = args.slice(kinds.length);

// Vitest's options mean nothing to Playwright, so filters with no kind are for Vitest alone.
const defaultKinds = runnerArgs.length > 0 ? ['unit', 'api'] : ['unit', 'api', 'e2e'];
const projects = new Set((kinds.length > 0 ? kinds : defaultKinds).flatMap((kind) => KINDS[kind] ?? []));
const inBrowser = projects.delete('e2e');
if (projects.has('mongodb') && !(await canTestOnMongoDb())) projects.delete('mongodb');

if (inBrowser || projects.has('sqlite') || projects.has('mongodb')) {
  if (!(await attempt(buildServer))) process.exit(1);
  // Most API tests never look at the web app, so they can go on without it.
  if (!(await attempt(buildWebApp)) && inBrowser) process.exit(1);
}

const steps: Record<string, Step> = {};
if (projects.size > 0) {
  const selection = [...projects].map((project) => `--project=${project}`);
  steps[`tests (${[...projects].join(', ')})`] = (): void =>
    runTool('vitest', ['run', '--config', 'tooling/vitest.config.ts', ...selection, ...runnerArgs]);
}
if (inBrowser) {
  steps['browser tests'] = (): void =>
    runTool('@playwright/test', ['test', ...runnerArgs], { from: 'e2e', cwd: 'e2e', command: 'playwright' });
}
await runSteps(steps);
