// npm run check:package -- [SPEC]
// Installs Dogear outside the checkout, from `npm pack` unless given a spec such as a git address, and uses it.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually, newUser, request, startDogear } from '@dogear/shared/testing/harness';
import { runNode } from '../../scripts/lib/run.js';
import { runSteps } from './steps.ts';

const EXPORT = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<DL><DT><H3>Reading</H3><DL><DT><A HREF="https://example.org/imported" TAGS="later">Imported</A></DL></DL>`;

const folder = mkdtempSync(join(tmpdir(), 'dogear-package-'));
const npm = (...args: string[]): void => runNode(process.env.npm_execpath ?? 'npm', [...args, '--loglevel=error']);

function pack(): string {
  npm('pack', '--pack-destination', folder);
  return join(folder, ...readdirSync(folder));
}

async function useInstalledCopy(): Promise<void> {
  npm('install', '--prefix', folder, '--no-audit', '--no-fund', process.argv[2] ?? pack());
  const dogear = await startDogear({ engine: 'sqlite', command: join(folder, 'node_modules/dogear/bin/dogear.js') });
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

await runSteps({ 'installed package': useInstalledCopy });
rmSync(folder, { recursive: true, force: true });
