import { newUser, request, runDogear, signIn, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';

const dogear = useDogear({ env: { DOGEAR_SIGNUP: undefined } });
const password = ' crème brûlée ';
const user = (args, input?) => runDogear(['user', ...args], dogear.env, input);
const tryLogin = async (login) => (await request(dogear, 'POST', '/api/auth/token', login)).status;

it('adds and lists accounts while Dogear is stopped, and makes the first an admin', async () => {
  const gone = await newUser(dogear);
  await gone.client.auth.deleteAccount({ current_password: gone.password });
  await dogear.stop();
  expect((await user(['list'])).stdout).toMatch(/^There are no accounts in /);
  expect(await user(['add', 'Ada'], `${password}\n`)).toMatchObject({ code: 0, stderr: '' });
  await user(['add', 'ben'], `\uFEFF${password}\r\n`);
  await user(['add', 'cy', '--admin'], Buffer.from(`\uFEFF${password}\r\n`, 'utf16le'));
  expect((await user(['list'])).stdout).toMatch(/admin +active +Ada\n.*user +active +ben\n.*admin +active +cy\n$/);

  await dogear.restart();
  for (const username of ['ben', 'cy']) expect(await tryLogin({ username, password })).toBe(201);
  const ada = await signIn(dogear, { username: 'ada', password });
  expect(JSON.parse((await user(['list', '--json'])).stdout)).toEqual(await ada.client.admin.accounts());
}, 60_000);

it('lets a locked-out owner back in while Dogear runs, and ends the old sessions', async () => {
  const ada = await signIn(dogear, { username: 'ada', password });
  for (let n = 0; n < 10; n++) await tryLogin({ username: 'ada', password: 'forgotten' });
  expect(await tryLogin(ada)).toBe(429);

  expect(await user(['reset-password', 'ADA'], 'a new password')).toMatchObject({ code: 0, stderr: '' });
  expect((await ada.request('GET', '/api/bookmarks')).status).toBe(401);
  expect(await tryLogin(ada)).toBe(401);
  expect(await tryLogin({ username: 'ada', password: 'a new password' })).toBe(201);
});

it.each([
  [['add', 'BEN'], password, /is taken/],
  [['add', 'a:b'], password, /username must be made of/],
  [['add', 'dee'], 'short\n', /at least 8/],
  [['add', 'dee'], '', /on standard input/],
  [['add', 'dee'], 'the first line\nthe second line\n', /several lines/],
  [['reset-password', 'a\u202e'], password, /no account "a\uFFFD"/],
  [['reset-password', 'nobody'], password, /no account "nobody"/],
])('refuses wrong input (%#)', async (args, input, cause) => {
  expect(await user(args, input)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
});

it('takes no password as an argument', async () => {
  const refusal = { code: 2, stdout: '', stderr: expect.stringMatching(/too many arguments/) };
  expect(await user(['add', 'dee', password])).toMatchObject(refusal);
});
