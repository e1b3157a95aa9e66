import { expect, it } from 'vitest';
import { loadSettings } from '../settings.ts';
import { CallerAddresses } from './caller-addresses.ts';

const addresses = new CallerAddresses(loadSettings({ DOGEAR_TRUST_PROXY: '10.0.0.0/8' }));

it.each([
  ['127.0.0.1', '192.0.2.1', '192.0.2.1'],
  ['10.1.2.3', '192.0.2.1', '192.0.2.1'],
  ['198.51.100.1', '192.0.2.1', '198.51.100.1'],
  ['::1', '[1:2:3:4::5]:443', '1:2:3:4/64'],
  ['127.0.0.1', 'no address', 'unknown'],
])('takes a request from %s on behalf of %s as from %s', (remoteAddress, claimed, counted) => {
  expect(addresses.of({ raw: { socket: { remoteAddress }, headers: { 'x-forwarded-for': claimed } } })).toBe(counted);
});
