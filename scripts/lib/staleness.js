import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './run.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string[]} inputs files and folders, relative to the checkout
 * @property {RegExp} [ignore] paths among the inputs that do not count
 * @property {string[]} outputs the step runs again when one of these is missing
 */

/**
 * Runs `work` unless it has already succeeded on these very inputs.
 * @param {Step} step
 * @param {() => void} work
 * @returns {void}
 */
export function whenStale({ name, inputs, ignore, outputs }, work) {
  const stamp = join(ROOT, '.cache/stamps', name);
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap((input) => filesUnder(input, ignore))) {
    hash.update(`\0${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  const fingerprint = hash.digest('hex');

  const complete = outputs.every((output) => existsSync(join(ROOT, output)));
  if (complete && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  // Removed first, so that work which is cut short never passes for done.
  rmSync(stamp, { force: true });
  work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}

/**
 * @param {string} path
 * @param {RegExp | undefined} ignore
 * @returns {string[]}
 */
function filesUnder(path, ignore) {
  if (path.endsWith('node_modules') || ignore?.test(path)) return [];
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`, ignore));
}
