import { eventually, newUser, request, startDogear } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';

/** A Dogear that runs `code` when it gets SIGUSR2, as a library inside it might at any time. */
async function givenDogear(code = '') {
  const script = encodeURIComponent(`process.on('SIGUSR2', () => { ${code} })`);
  const dogear = await startDogear({ env: { NODE_OPTIONS: `--import=data:text/javascript,${script}` } });
  onTestFinished(() => dogear.dispose());
  const lines = () => dogear.logs().split('\n');
  const log = () => lines().flatMap((line) => (line === '' || line.includes(' is ready at ') ? [] : JSON.parse(line)));
  return { dogear, log };
}

it('has nothing to warn of in ordinary use', async () => {
  const { dogear, log } = await givenDogear();
  const user = await newUser(dogear);
  await user.client.bookmarks.create({ url: 'https://example.org' });
  const message = { jsonrpc: '2.0', id: 1, method: 'tools/list' };
  await user.request('POST', '/api/mcp', message, { accept: 'application/json, text/event-stream' });
  for (const path of ['/', '/health', '/api/docs']) await request(dogear, 'GET', path);
  await dogear.stop();
  expect(log().filter(({ level }) => level !== 'info')).toEqual([]);
});

it("logs Node's warnings, and what a library prints, as JSON", async () => {
  const { dogear, log } = await givenDogear(`
    console.error('one %s', 'thing');
    console.warn('two\\nlines');
    process.emitWarning('Too old', 'DeprecationWarning', 'DEP9999');`);
  process.kill(dogear.pid(), 'SIGUSR2');
  await eventually(() => dogear.logs().includes('Too old'));
  await dogear.stop();
  expect(log().filter(({ service }) => service === 'dogear')).toMatchObject([
    { level: 'error', msg: 'one thing' },
    { level: 'warn', msg: 'two\nlines' },
    { level: 'warn', err: { type: 'DeprecationWarning', code: 'DEP9999', message: 'Too old' } },
  ]);
});

it.each(['throw new Error("Lost")', 'Promise.reject(new Error("Lost"))'])('logs %s and exits', async (code) => {
  const { dogear, log } = await givenDogear(code);
  expect(await dogear.stop('SIGUSR2')).toEqual({ code: 1, signal: null });
  expect(log().at(-1)).toMatchObject({ level: 'fatal', err: { message: 'Lost', stack: expect.any(String) } });
});
