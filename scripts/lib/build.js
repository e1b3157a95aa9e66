import { runNode, runTool } from './run.js';
import { whenStale } from './staleness.js';

const MANIFESTS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json'];

/**
 * Bundles the command and the four servers into dist/server.
 * @returns {void}
 */
export function buildServer() {
  const bundler = 'tooling/bundle-server.js';
  const inputs = [...MANIFESTS, bundler, 'apps', 'packages'];
  const ignore = /\.test\.tsx?$|^apps\/web\/(src\/app|public)$|^packages\/shared\/src\/testing$/;
  whenStale({ name: 'server', inputs, ignore, outputs: ['dist/server/main.js'] }, () => {
    console.error('Building the server…');
    runNode(bundler, [], { toStderr: true });
  });
}

/**
 * Bundles the browser app into dist/public.
 * @returns {void}
 */
export function buildWebApp() {
  const inputs = [...MANIFESTS, 'apps/web', 'packages/shared/src/contracts', 'packages/shared/src/client'];
  const ignore = /\.test\.tsx?$|^apps\/web\/src\/server$/;
  whenStale({ name: 'web-app', inputs, ignore, outputs: ['dist/public/index.html'] }, () => {
    console.error('Building the web app…');
    // An inherited NODE_ENV would make Vite ship React's development build.
    const env = { ...process.env, NODE_ENV: 'production' };
    runTool('vite', ['build', '--logLevel', 'warn'], { from: 'apps/web', cwd: 'apps/web', env, toStderr: true });
  });
}

/** @returns {void} */
export function build() {
  buildServer();
  buildWebApp();
}
