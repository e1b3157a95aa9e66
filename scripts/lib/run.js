import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd] relative to the checkout
 * @property {NodeJS.ProcessEnv} [env]
 * @property {boolean} [toStderr] keeps stdout clean for callers that parse it, such as `npm pack --json`
 */

export class CommandFailed extends Error {
  /**
   * @param {string} command
   * @param {number} exitCode
   */
  constructor(command, exitCode) {
    super(`${command} failed with exit code ${exitCode}.`);
    this.command = command;
    this.exitCode = exitCode;
  }
}

/**
 * Runs a script with this Node and no shell, so that arguments arrive as typed on every platform.
 * @param {string} script
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {void}
 */
export function runNode(script, args, { cwd = '.', env = process.env, toStderr = false } = {}) {
  const { status, error } = spawnSync(process.execPath, [script, ...args], {
    cwd: join(ROOT, cwd),
    env: { ...env, PATH: [join(ROOT, 'tooling/node_modules/.bin'), env.PATH].join(delimiter) },
    stdio: ['inherit', toStderr ? process.stderr : 'inherit', 'inherit'],
  });
  if (error) throw error;
  if (status !== 0) throw new CommandFailed(nameOf(script), status ?? 1);
}

/**
 * Runs the command of a package that the workspace `from` depends on.
 * @param {string} packageName
 * @param {string[]} args
 * @param {RunOptions & { from?: string, command?: string }} [options]
 * @returns {void}
 */
export function runTool(packageName, args, { from = 'tooling', command = packageName, ...options } = {}) {
  const folder = join(ROOT, from, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = typeof bin === 'string' ? bin : bin[command];
  if (script === undefined) throw new Error(`${packageName} has no command named ${command}.`);
  runNode(join(folder, script), args, options);
}

/**
 * @param {string} script
 * @returns {string} the package that the script belongs to, or else its file name
 */
function nameOf(script) {
  return /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(dirname(script))?.[1] ?? basename(script);
}
