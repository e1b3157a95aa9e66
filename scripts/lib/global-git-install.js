// For `npm install --global git+URL`, npm clones the repository and runs a second `npm install` in the clone, to build
// it. That one inherits `--global`. So it replaces the folder that the first is filling, dependencies and all, with a
// link to the clone, which is then deleted. These two steps, around the build, put the folder back.
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall } from './install.js';
import { ROOT } from './run.js';

/** @returns {string | undefined} the global package's folder, now empty, if it was such a link */
export function removeLinkToClone() {
  // The first is set only while npm prepares a git dependency. A link that `npm link` made must stay.
  const { _PACOTE_NO_PREPARE_: preparing, npm_config_global_prefix: prefix } = process.env;
  if (!preparing || !prefix) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/dogear');
  const isLink = existsSync(folder) && lstatSync(folder).isSymbolicLink();
  if (!isLink || realpathSync(folder) !== realpathSync(ROOT)) return undefined;
  unlinkSync(folder);
  mkdirSync(folder);
  return folder;
}

/**
 * The first npm takes them to be there still, and adds only Dogear's own files.
 * @param {string} folder
 * @returns {void}
 */
export function restoreDependencies(folder) {
  copyFileSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
  npmInstall(folder);
}
