import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { OutsideApp } from './testing/outside-app.ts';

const dogear = useDogear();
const scope = 'openid bookmarks:read offline_access';
const granted = { scope: 'bookmarks:read' };
const refused = (promise, error = 'invalid_scope') => expect(promise).rejects.toMatchObject({ error });

it('leaves unknown scopes out at each step, and says what it granted', async () => {
  const user = await newUser(dogear);
  const grant_types = ['authorization_code', 'refresh_token', 'client_credentials'];
  const long = `${scope} https://other.example/${'scope/'.repeat(50)}`;
  const app = await OutsideApp.register(dogear.url, { scope: long, grant_types }, user.token);
  expect(app.client).toMatchObject(granted);

  const first = await app.signIn(user, { scope });
  for (const tokens of [first, await app.refresh(first.refresh_token, { scope }), await app.actAlone({ scope })]) {
    expect(tokens).toMatchObject(granted);
    expect(await app.get('/bookmarks', tokens.access_token)).toBe(200);
    expect(await app.get('/profiles/me', tokens.access_token)).toBe('insufficient_scope');
  }
  expect(await user.client.apps.list()).toMatchObject([granted]);
});

it('refuses unknown scopes alone, and a known one that was not allowed', async () => {
  const user = await newUser(dogear);
  await refused(OutsideApp.register(dogear.url, { scope: 'offline_access' }), 'invalid_client_metadata');
  const app = await OutsideApp.register(dogear.url, granted);
  const { refresh_token } = await app.signIn(user, granted);
  for (const fields of [{ scope: 'offline_access' }, { scope: `${scope} bookmarks:write` }]) {
    const location = (await app.authorize(fields)).headers.get('location');
    expect(() => app.readAnswer(location)).toThrow(expect.objectContaining({ error: 'invalid_scope' }));
    await refused(app.refresh(refresh_token, fields));
  }
});
