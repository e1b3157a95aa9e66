import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import {
  engine,
  eventually,
  newUser,
  portSettings,
  request,
  reservePort,
  reservePorts,
  runDogear,
  serve,
  startDogear,
  throwawayStorage,
} from '@dogear/shared/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { answerTo, begin, fillLibrary } from './testing/held-requests.ts';

async function givenDogear(options = {}) {
  const dogear = await startDogear(options);
  onTestFinished(() => dogear.dispose());
  return dogear;
}

async function givenSettings() {
  const [ports, storage] = await Promise.all([reservePorts(), throwawayStorage()]);
  onTestFinished(() => storage.dispose());
  return { ports, env: { ...portSettings(ports), ...storage.env } };
}

const answersAt = (host, port) =>
  request({ url: `http://${host}:${port}` }, 'GET', '/version').then(
    () => true,
    () => false,
  );

describe('a running Dogear', () => {
  it.each(['SIGINT', 'SIGTERM'])('finishes the request in flight on %s, and has it after a restart', async (signal) => {
    const dogear = await givenDogear();
    expect(dogear.logs()).toContain(`Dogear is ready at ${dogear.url}\n`);
    const user = await newUser(dogear);
    const saving = httpRequest(`${dogear.url}/api/bookmarks`, {
      method: 'POST',
      headers: { authorization: `Bearer ${user.token}`, 'content-type': 'application/json', expect: '100-continue' },
    });
    await once(saving, 'continue');

    const stopped = dogear.stop(signal);
    await eventually(async () => !(await answersAt('127.0.0.1', dogear.ports.web)));
    saving.end(JSON.stringify({ url: 'https://example.org/last-moment' }));
    const [answer] = await once(saving, 'response');
    expect(answer.resume().statusCode).toBe(201);
    expect(await stopped).toEqual({ code: 0, signal: null });

    await dogear.restart();
    expect(await user.client.bookmarks.count()).toBe(1);
  });

  it('ends streams, finishes an export, and goes on with a large import after a restart', async () => {
    const dogear = await givenDogear();
    const [ada, ben] = [await newUser(dogear), await newUser(dogear)];
    await fillLibrary(ada);
    const events = await answerTo(begin(dogear, ada, 'GET', '/api/bookmarks/events').end());
    const exported = await answerTo(begin(dogear, ada, 'GET', '/api/bookmarks/export.html').end());
    // Large enough for the reader's and the writer's threads.
    const links = Array.from({ length: 20_000 }, (_, index) => `https://example.org/${'long/'.repeat(20)}${index}\n`);
    const { id } = await ben.client.imports.start(links.join(''));
    await eventually(async () => (await ben.client.imports.get(id)).created > 0);

    const stopped = dogear.stop();
    expect(await text(events)).toContain('retry:');
    expect((await text(exported)).match(/example\.org/g)).toHaveLength(60);
    expect(await stopped).toEqual({ code: 0, signal: null });
    expect(dogear.logs()).not.toContain('"level":"error"');

    await dogear.restart();
    await eventually(async () => (await ben.client.imports.get(id)).status === 'done');
    expect(await ben.client.imports.get(id)).toMatchObject({ total: 20_000, created: 20_000 });
    expect(await ben.client.bookmarks.count()).toBe(20_000);
  });
});

// Only Linux has a second loopback address to tell the hosts apart by.
describe.runIf(engine === 'sqlite' && process.platform === 'linux')('--host and --port', () => {
  it('move web, and leave the services on loopback', async () => {
    const port = await reservePort();
    const { ports } = await givenDogear({ args: ['--host', '127.0.0.2', '--port', String(port)] });
    expect(await answersAt('127.0.0.2', port)).toBe(true);
    expect(await answersAt('127.0.0.2', ports.web)).toBe(false);
    expect(await answersAt('127.0.0.2', ports.auth)).toBe(false);
    expect(await answersAt('127.0.0.1', ports.auth)).toBe(true);
  });

  it('move a service that runs alone', async () => {
    const [{ ports, env }, port] = await Promise.all([givenSettings(), reservePort()]);
    const auth = await serve(port, { env, args: ['auth', '--host', '127.0.0.2', '--port', String(port)] });
    onTestFinished(() => auth.stop());
    expect(await answersAt('127.0.0.2', port)).toBe(true);
    expect(await answersAt('127.0.0.2', ports.web)).toBe(false);
  });
});

describe('a start that fails', () => {
  async function expectOneSentence(env, naming) {
    const { code, stdout, stderr } = await runDogear(['serve'], env);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^[^\n]+\.\n$/);
    expect(stderr).toContain(naming);
    return stderr;
  }

  it.each([
    ['web', 'DOGEAR_PORT'],
    ['profiles', 'DOGEAR_PROFILES_PORT'],
  ])('names the taken port of %s', async (service, setting) => {
    const { ports, env } = await givenSettings();
    const squatter = createServer().listen(ports[service], '127.0.0.1');
    onTestFinished(() => void squatter.close());
    await once(squatter, 'listening');
    expect(await expectOneSentence(env, setting)).toContain(String(ports[service]));
  });

  it.runIf(engine === 'sqlite')('names a bad setting', async () => {
    const { env } = await givenSettings();
    await expectOneSentence({ ...env, DOGEAR_SIGNUP: 'everyone' }, 'DOGEAR_SIGNUP');
  });

  it.runIf(engine === 'sqlite')('names a data folder that cannot be made', async () => {
    const { env } = await givenSettings();
    await expectOneSentence({ ...env, DOGEAR_DATA_DIR: `${import.meta.filename}/data` }, 'DOGEAR_DATA_DIR');
  });

  it.runIf(engine === 'mongodb')('names an unreachable database, and not its password', async () => {
    const { env } = await givenSettings();
    const MONGODB_URI = `mongodb://dogear:s3cret@127.0.0.1:${await reservePort()}/dogear`;
    expect(await expectOneSentence({ ...env, MONGODB_URI }, 'MONGODB_URI')).not.toContain('s3cret');
  });
});
