import { readdir } from 'node:fs/promises';
import { newUser, request, signIn, startDogear, throwawayStorage } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import links from './sample-library.json' with { type: 'json' };

const login = { username: 'test', password: 'test' };

it('shows a sample library, leaves real data alone, and leaves nothing behind', async () => {
  const real = await startDogear();
  onTestFinished(() => real.dispose());
  const owner = await newUser(real);

  const temporary = await throwawayStorage('sqlite');
  onTestFinished(() => temporary.dispose());
  const folder = temporary.env.DOGEAR_DATA_DIR;
  const { DOGEAR_DATA_DIR, MONGODB_URI } = real.env;
  const pointingAtRealData = { DOGEAR_DATA_DIR, MONGODB_URI, DOGEAR_AUTH_URL: `http://127.0.0.1:${real.ports.auth}` };
  const demo = await startDogear({ args: ['--demo'], env: { ...pointingAtRealData, TMPDIR: folder, TEMP: folder } });
  onTestFinished(() => demo.dispose());

  const { client } = await signIn(demo, login);
  expect(await client.profiles.me()).toMatchObject({ full_name: 'Homer Simpson' });
  expect(await client.bookmarks.count()).toBe(links.length);

  const ownerLogin = { username: owner.username, password: owner.password };
  expect((await request(demo, 'POST', '/api/auth/token', ownerLogin)).status).toBe(401);
  expect((await request(real, 'POST', '/api/auth/token', login)).status).toBe(401);

  expect(await readdir(folder)).toHaveLength(1);
  await demo.stop();
  expect(await readdir(folder)).toEqual([]);
});
