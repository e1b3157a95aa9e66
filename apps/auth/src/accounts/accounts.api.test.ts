import { newUser, request, signIn, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const password = 'a long password';
const signUp = (dogear, body) => request(dogear, 'POST', '/api/auth/accounts', body);
const stateOf = async (dogear) => (await request(dogear, 'GET', '/api/auth/signup')).json.signup;
const race = (dogear) =>
  Promise.all(Array.from({ length: 6 }, (_, n) => signUp(dogear, { username: `u${n}`, password })));

describe('by default', () => {
  const dogear = useDogear({ env: { DOGEAR_SIGNUP: undefined } });

  it('lets exactly one of several racing people in, as the admin, and then closes', async () => {
    expect(await stateOf(dogear)).toBe('first');
    const answers = await race(dogear);
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 403, 403, 403, 403, 403]);
    expect(answers.find(({ status }) => status === 201).json.admin).toBe(true);
    expect(await stateOf(dogear)).toBe('closed');
    expect((await signUp(dogear, { username: 'late', password })).json.code).toBe('signup_closed');
  });
});

describe('with open sign-up', () => {
  const dogear = useDogear();

  it('lets all racing people in, and makes one of them the admin', async () => {
    const answers = await race(dogear);
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(201));
    expect(answers.filter(({ json }) => json.admin)).toHaveLength(1);
    expect(await stateOf(dogear)).toBe('open');
  });

  it('gives a name out once, whatever its case, width or accent encoding', async () => {
    const answers = await Promise.all(
      ['Zoë', 'ZOË', 'zoe\u0308', 'ｚｏë'].map((username) => signUp(dogear, { username, password })),
    );
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 409, 409, 409]);
  });

  it('knows a name and a password however the keyboard spells them', async () => {
    await newUser(dogear, { username: 'René', password: 'crème brûlée' });
    const user = await signIn(dogear, { username: ' rené ', password: 'crème brûlée'.normalize('NFD') });
    expect((await user.request('GET', '/api/auth/token')).json.username).toBe('René');
  });

  it('counts every character of the longest password', async () => {
    const { username } = await newUser(dogear, { password: 'x'.repeat(1024) });
    const answer = await request(dogear, 'POST', '/api/auth/token', { username, password: `${'x'.repeat(1023)}y` });
    expect(answer.status).toBe(401);
  });

  it.each([
    ['password', { username: 'ada', password: '1234567' }],
    ['password', { username: 'ada', password: 'x'.repeat(1025) }],
    ['password', { username: 'ada' }],
    ['username', { username: { $ne: '' }, password }],
    ['username', { username: 'a:b', password }],
    ['username', { username: ' ', password }],
    ['body', []],
  ])('names a wrong %s (%#)', async (field, body) => {
    expect(await signUp(dogear, body)).toMatchObject({ status: 400, json: { errors: [{ field }] } });
  });
});
