import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, newUser, useDogear, useMockSite } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { newShell } from './testing/shell.ts';

const dogear = useDogear();
const site = useMockSite();

it('imports a file, and streams it out again to a pipe that may close', async () => {
  const { run, script, folder } = newShell(dogear.url, (await newUser(dogear)).token);
  const links = Array.from({ length: 1_100 }, (_, n) => `https://a.test/${n}/${'x'.repeat(150)}\n`);
  writeFileSync(join(folder, 'links.txt'), `${links.join('')}javascript:1\n`);
  const imported = await script('dogear import links.txt');
  expect(imported).toMatchObject({ code: 0, stdout: '' });
  expect(imported.stderr).toMatch(/^line 1,?101: .*\nRead .*1,100 new.*\n$/);

  expect(new Set((await run(['search', '--ids'])).stdout.trim().split('\n')).size).toBe(1_100);
  for (const command of ['search', 'export']) {
    expect(await script(`dogear ${command} | head -1`)).toMatchObject({ code: 0, stderr: '' });
  }
  const again = await script('dogear export -f csv | dogear import --json');
  expect(JSON.parse(again.stdout)).toMatchObject({ status: 'done', created: 0, merged: 1_100 });
}, 120_000);

it('exports in the format of the suffix, and keeps the rights of the file', async () => {
  const { client, token } = await newUser(dogear);
  await client.bookmarks.create({ url: 'kept.test' });
  await client.bookmarks.create({ url: 'other.test' });
  const { run, folder } = newShell(dogear.url, token);
  const file = join(folder, 'out.csv');
  writeFileSync(file, 'old', { mode: 0o600 });
  expect(await run(['export', '-o', file, '-q', '-other'])).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(file)).toEqual(
    Buffer.from(await (await client.bookmarks.export('csv', { q: 'kept' })).arrayBuffer()),
  );
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

it('keeps the good file when the export breaks off, or is no export', async () => {
  const { run, folder } = newShell(site.origin, 'token');
  const file = join(folder, 'backup.html');
  writeFileSync(file, 'good');
  const breakOff = (_request, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment' }).write('half', () => response.destroy());
  for (const route of [breakOff, '<h1>Sign in</h1>']) {
    site.routes['*'] = route;
    expect((await run(['export', '-o', file])).code).toBe(4);
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['backup.html'], 'good']);
  }
});

it('leaves no half file when it is stopped', async () => {
  const { script, folder } = newShell(site.origin, 'token');
  site.routes['*'] = (_request, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment' }).write('half');
  const ended = script('"$NODE" "$COMMAND" export -o out.json & echo $! > pid; wait $!');
  const sizes = () => readdirSync(folder).map((name) => statSync(join(folder, name)).size > 0);
  await eventually(() => expect(sizes()).toEqual([true, true]));
  process.kill(Number(readFileSync(join(folder, 'pid'), 'utf8')), 'SIGTERM');
  expect([(await ended).code, readdirSync(folder)]).toEqual([143, ['pid']]);
});

it('gives one line for a wrong file', async () => {
  const { script } = newShell(dogear.url, (await newUser(dogear)).token);
  for (const [command, words] of [
    ['dogear import absent.html', 'no such file'],
    ['dogear import .', 'is a folder'],
    ['dogear import', 'empty'],
    ['dd of=big bs=1 count=0 seek=300000000 2>/dev/null; dogear import big', 'larger than 256 MB'],
    ['dogear export -o absent/out.json', 'no such file or folder'],
  ] as const) {
    expect(await script(command)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(`^.*${words}.*\n$`) });
  }
}, 60_000);
