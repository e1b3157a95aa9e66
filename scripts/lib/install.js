import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandFailed, ROOT, runNode } from './run.js';
import { whenStale } from './staleness.js';

// When npm runs `prepare` for `npm install --global` or `--omit=dev`, those flags would reach our own installs too.
const INHERITED_FLAG = /^npm_config_(global|location|prefix|omit|include|production|only|force|dry_run|save.*)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_FLAG.test(name)));

/** @returns {boolean} */
export const isRunByPnpm = () => process.env.npm_config_user_agent?.startsWith('pnpm/') ?? false;

/**
 * Installs the workspace's packages if the lockfile has changed since the last time.
 * @returns {void}
 */
export function install() {
  const inputs = ['pnpm-lock.yaml', 'pnpm-workspace.yaml'];
  whenStale({ name: 'install', inputs, outputs: ['node_modules/.pnpm', 'tooling/node_modules'] }, () => {
    console.error('Installing packages…');
    const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
    runNode(obtainPnpm(), ['install', ...flags, '--loglevel=error'], { env, toStderr: true });
  });
}

/** @returns {string} the script of the npm or pnpm that runs this */
function packageManager() {
  const script = process.env.npm_execpath;
  if (script !== undefined) return script;
  console.error('Run this through npm, as in `npm start`.');
  throw new CommandFailed('The install', 1);
}

/**
 * Installs the named packages into a folder, or else those of its package.json.
 * @param {string} folder
 * @param {string[]} packages
 * @returns {void}
 */
export function npmInstall(folder, ...packages) {
  const flags = ['--no-save', '--no-package-lock', '--ignore-scripts', '--no-audit', '--no-fund'];
  runNode(packageManager(), ['install', '--prefix', folder, ...flags, ...packages], { env, toStderr: true });
}

/** @returns {string} the script of the pinned pnpm, kept inside the checkout so that nothing global changes */
function obtainPnpm() {
  if (isRunByPnpm()) return packageManager();

  const script = '.tools/node_modules/pnpm/bin/pnpm.cjs';
  whenStale({ name: 'pnpm', inputs: ['package.json'], outputs: [script] }, () => {
    /** @type {{ packageManager: string }} */
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    npmInstall('.tools', manifest.packageManager);
  });
  return join(ROOT, script);
}
