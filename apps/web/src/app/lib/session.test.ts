import { ApiError, NetworkError } from '@dogear/shared/client';
import { expect, it, vi } from 'vitest';
import { Session } from './session.ts';

const tokens = (access_token, expires_in = 900) => ({ access_token, expires_in, username: 'ada' });
const refusal = (status, code) => new ApiError({ type: 'about:blank', title: code, detail: code, status, code });

function signedIn(refresh, expiresIn) {
  const session = new Session(refresh);
  session.begin(tokens('old', expiresIn));
  return session;
}

it('renews once for all the requests that were refused with one token', async () => {
  const refresh = vi.fn().mockResolvedValue(tokens('new'));
  const session = signedIn(refresh);
  expect(await Promise.all([session.renew('old'), session.renew('old')])).toEqual(['new', 'new']);
  expect(await session.renew('old')).toBe('new');
  expect(refresh).toHaveBeenCalledOnce();
});

it('renews an expired token before it is used', async () => {
  expect(await signedIn(async () => tokens('new'), 0).current()).toBe('new');
});

it.each([refusal(503, 'unavailable'), new NetworkError('http://nas')])('stays signed in through %s', async (error) => {
  const session = signedIn(() => Promise.reject(error));
  await expect(session.renew('old')).rejects.toBe(error);
  expect(session.state.get().status).toBe('signed-in');
});

it('signs out when the cookie is refused', async () => {
  const session = signedIn(() => Promise.reject(refusal(400, 'invalid_grant')));
  expect(await session.renew('old')).toBeUndefined();
  expect(session.state.get().status).toBe('signed-out');
});

it('is not signed back in by a renewal that was under way', async () => {
  const session = signedIn(async () => tokens('new'));
  const renewal = session.renew('old');
  session.end();
  expect(await renewal).toBeUndefined();
  expect(session.state.get().status).toBe('signed-out');
});

it('never hands one account the token of another, even under the same name', async () => {
  const session = new Session(async () => ({ ...tokens('theirs'), account_id: '2' }));
  session.begin({ ...tokens('mine'), account_id: '1' });
  const mine = session.tokensOf('1');
  expect(await mine.current()).toBe('mine');
  await expect(mine.renew('mine')).rejects.toThrow('signed out');
  await expect(mine.current()).rejects.toThrow('signed out');
});
