import { CallerAddresses, loadSettings } from '@dogear/shared/service';
import { expect, it } from 'vitest';
import { deviceOf } from './device.ts';

const addresses = new CallerAddresses(loadSettings({}));

it.each([
  ['127.0.0.1', '[2001:db8::5]:443', '2001:db8::5'],
  ['::ffff:198.51.100.1', '192.0.2.1', '198.51.100.1'],
  ['127.0.0.1', 'your own laptop', null],
])('shows a request from %s on behalf of %s as from %s', (remoteAddress, claimed, shown) => {
  const headers = { 'x-forwarded-for': claimed };
  expect(deviceOf({ headers, raw: { socket: { remoteAddress }, headers } }, addresses).address).toBe(shown);
});
