// npm run check:package -- [SPEC]
// Installs Dogear outside the checkout, and uses it: from `npm pack` and from git, or else from the given spec.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { eventually, newUser, request, startDogear } from '@dogear/shared/testing/harness';
import { ROOT, runNode } from '../../scripts/lib/run.js';
import { runSteps } from './steps.ts';

const EXPORT = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<DL><DT><H3>Reading</H3><DL><DT><A HREF="https://example.org/imported" TAGS="later">Imported</A></DL></DL>`;

const folder = mkdtempSync(join(tmpdir(), 'dogear-package-'));
const npm = (...args: string[]): void => runNode(process.env.npm_execpath ?? 'npm', [...args, '--loglevel=error']);

function pack(): string {
  const destination = mkdtempSync(join(folder, 'tarball-'));
  npm('pack', '--pack-destination', destination);
  return join(destination, ...readdirSync(destination));
}

/** A repository of its own, so that it holds the files as they are, committed or not. */
function commit(): string {
  const repository = join(folder, 'dogear.git');
  const git = (...args: string[]): Buffer => execFileSync('git', args, { cwd: ROOT });
  git('init', '--quiet', '--bare', repository);
  const place = ['--git-dir', repository, '--work-tree', ROOT];
  const author = ['-c', 'user.name=Dogear', '-c', 'user.email=check@example.org', '-c', 'commit.gpgsign=false'];
  git(...place, 'add', '--all');
  git(...place, ...author, 'commit', '--quiet', '--no-verify', '--message', 'Check');
  return `git+${pathToFileURL(repository).href}`;
}

async function useInstalledCopy(spec: string): Promise<void> {
  const prefix = mkdtempSync(join(folder, 'prefix-'));
  npm('install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', spec);
  const command = process.platform === 'win32' ? 'node_modules/dogear/bin/dogear.js' : 'bin/dogear';
  const dogear = await startDogear({ engine: 'sqlite', command: join(prefix, command) });
  try {
    const script = /<script[^>]* src="\.?\/?([^"]+)"/.exec((await request(dogear, 'GET', '/')).text)?.[1];
    assert.match((await request(dogear, 'GET', `/${script}`)).headers.get('content-type') ?? '', /javascript/);

    const { client } = await newUser(dogear);
    await client.bookmarks.create({ url: 'https://example.org/saved', rating: 7 });
    const { id } = await client.imports.start(new Blob([EXPORT]));
    await eventually(async () => assert.equal((await client.imports.get(id)).status, 'done'));

    await dogear.restart();
    assert.equal(await client.bookmarks.count(), 2);
    console.log('The installed copy served its web app, saved, imported, and kept it all across a restart.');
  } finally {
    await dogear.dispose();
  }
}

const [, , given] = process.argv;
await runSteps(
  given
    ? { 'installed package': () => useInstalledCopy(given) }
    : {
        'installed from a tarball': () => useInstalledCopy(pack()),
        'installed from git': () => useInstalledCopy(commit()),
      },
);
rmSync(folder, { recursive: true, force: true });
