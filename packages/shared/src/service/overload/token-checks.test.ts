import { expect, it, vi } from 'vitest';
import { invalidToken } from '../access/authenticator.ts';
import { unavailable } from '../problem.ts';
import { TokenChecks } from './token-checks.ts';

const never = () => new Promise(() => {});

it('checks a token once for all who bring it together, and remembers its user until it is refused', async () => {
  const tokens = new TokenChecks(16);
  const check = vi.fn(async () => 'ada');
  expect(await Promise.all([1, 2].map(() => tokens.learn('token', 'home', check)))).toEqual(['ada', 'ada']);
  expect(check).toHaveBeenCalledOnce();
  tokens.forgetIfRefused('token', unavailable('upstream_unavailable', 'Down.'));
  expect(tokens.userOf('token')).toBe('ada');
  tokens.forgetIfRefused('token', invalidToken());
  expect(tokens.userOf('token')).toBeUndefined();
});

it('leaves room beside one token, and beside one address', async () => {
  const tokens = new TokenChecks(16);
  for (let count = 0; count < 4; count++) void tokens.learn('stuck', 'proxy', never);
  await expect(tokens.learn('stuck', 'proxy', never)).rejects.toMatchObject({ status: 429 });
  expect(await tokens.learn('good', 'proxy', async () => 'ada')).toBe('ada');

  for (let count = 0; count < 4; count++) void tokens.learn(`bad ${count}`, 'proxy', never);
  await expect(tokens.learn('one more', 'proxy', never)).rejects.toMatchObject({ status: 503 });
  expect(await tokens.learn('other', 'elsewhere', async () => 'ben')).toBe('ben');
});
