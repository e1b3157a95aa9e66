import { readFileSync } from 'node:fs';
import { runNode, runTool } from '../../scripts/lib/run.js';
import { runSteps } from './steps.ts';

const checkTypes = (project: string): void => runTool('typescript', ['--project', project], { command: 'tsc' });

function checkLockfile(): void {
  if (readFileSync('pnpm-lock.yaml', 'utf8').includes('tarball:')) {
    throw new Error('pnpm-lock.yaml has "tarball:" addresses, which would tie every install to one registry.');
  }
}

await runSteps({
  'formatting (`npm run format` mends it)': () => runTool('oxfmt', ['--check']),
  lint: () => runTool('oxlint', ['--type-aware', '--deny-warnings', '--report-unused-disable-directives']),
  'types of the servers': () => checkTypes('tsconfig.json'),
  'types of the web app': () => checkTypes('apps/web/src/app/tsconfig.json'),
  'types of the service worker': () => checkTypes('apps/web/src/worker/tsconfig.json'),
  'types of the tooling': () => checkTypes('tooling/tsconfig.json'),
  'import rules': () => runNode('tooling/tasks/check-imports.js', []),
  lockfile: checkLockfile,
});
