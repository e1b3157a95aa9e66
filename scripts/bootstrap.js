// Behind every npm script. Plain JavaScript with no dependencies, because it runs before anything is installed.
import { build } from './lib/build.js';
import { removeLinkToClone, restoreDependencies } from './lib/global-git-install.js';
import { install, isRunByPnpm } from './lib/install.js';
import { CommandFailed, runTool } from './lib/run.js';

const [command = '', ...args] = process.argv.slice(2);

try {
  if (command === 'prepare') prepare();
  else {
    install();
    if (command === 'start') await start();
    else if (command === 'build') build();
    else runTool('tsx', [`tooling/tasks/${command}.ts`, ...args]);
  }
} catch (error) {
  if (!(error instanceof CommandFailed)) throw error;
  // A task has already said what failed in it.
  if (error.command !== 'tsx') console.error(error.message);
  process.exitCode = error.exitCode;
}

/** @returns {void} */
function prepare() {
  // `pnpm install` runs `prepare` itself, and must not start a second install from inside the first.
  if (isRunByPnpm()) return;
  const globalFolder = removeLinkToClone();
  install();
  build();
  if (globalFolder) restoreDependencies(globalFolder);
}

/**
 * Serves from this very process: a child would cost a second Node's memory, and signals would need forwarding.
 * @returns {Promise<void>}
 */
async function start() {
  build();
  process.argv.splice(2, 1, 'serve');
  await import(new URL('../bin/dogear.js', import.meta.url).href);
}
