import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { OutsideApp } from './testing/outside-app.ts';

const dogear = useDogear();

it("pauses a disabled user's apps, and lets them go on once the user is enabled", async () => {
  const admin = await newUser(dogear);
  const user = await newUser(dogear);
  const { account_id } = await user.client.auth.account();
  const app = await OutsideApp.register(dogear.url);
  const robot = await OutsideApp.register(dogear.url, { grant_types: ['client_credentials'] }, user.token);
  const [allowed, alone, waiting] = [await app.signIn(user), await robot.actAlone(), await app.ask(user)];
  const opened = async () => [
    await app.get('/bookmarks', allowed.access_token),
    await robot.get('/bookmarks', alone.access_token),
  ];
  expect(await opened()).toEqual([200, 200]);

  await admin.client.admin.updateAccount(account_id, { disabled: true });
  expect(await opened()).toEqual(['invalid_token', 'invalid_token']);
  expect(await app.introspect(allowed.refresh_token)).toEqual({ active: false });
  await expect(app.refresh(allowed.refresh_token)).rejects.toMatchObject({ error: 'invalid_grant' });
  await expect(app.exchange(waiting)).rejects.toMatchObject({ error: 'invalid_grant' });
  await expect(robot.actAlone()).rejects.toMatchObject({ error: 'unauthorized_client' });

  await admin.client.admin.updateAccount(account_id, { disabled: false });
  expect(await opened()).toEqual([200, 200]);
  expect(await app.get('/bookmarks', (await app.refresh(allowed.refresh_token)).access_token)).toBe(200);
  expect(await robot.get('/bookmarks', (await robot.actAlone()).access_token)).toBe(200);
  expect((await user.request('GET', '/api/bookmarks')).status).toBe(401);
});
