import { expect, it } from 'vitest';
import { addressRule } from './address-rules.ts';

const words = (list) => list.trim().split(/\s+/);
const byDefault = addressRule([]);

it.each(words('1.1.1.1 172.32.0.1 100.128.0.1 2606:4700::1111 ::ffff:1.1.1.1 64:ff9b::101:101'))(
  'takes %s for public',
  (address) => expect(byDefault('site.test', address)).toBe(true),
);

it.each(
  words(`
    0.0.0.0 0.1.2.3 127.0.0.1 127.255.0.9 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.1
    192.0.0.8 192.0.2.1 198.18.0.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 fe80::1 fe80::1%eth0 fec0::1 fc00::1 fd12::1 ff02::1 2001:db8::1 100::1 3fff::1
    ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 ::127.0.0.1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::101:101
    2002:7f00:1:: 2001:0:101:101::80ff:fffe nonsense`),
)('refuses %s', (address) => expect(byDefault('site.test', address)).toBe(false));

it.each([
  ['192.168.1.0/24', 'nas', '192.168.1.200', true],
  ['192.168.1.0/24', 'nas', '::ffff:192.168.1.200', true],
  ['192.168.1.0/24', 'nas', '192.168.2.1', false],
  ['192.168.1.0/24', 'nas', 'fd00::1', false],
  ['10.0.0.5', 'nas', '10.0.0.5', true],
  ['10.0.0.5', 'nas', '10.0.0.6', false],
  ['fd00::/8', 'nas', 'fd12::1', true],
  ['0:0:0:0:0:0:0:1', '::1', '::1', true],
  ['NAS.lan', 'nas.lan.', '10.0.0.5', true],
  ['nas.lan', 'other.nas.lan', '10.0.0.5', false],
  ['nas.lan', 'site.test', '1.1.1.1', true],
])('with %s allowed, %s at %s gives %s', (allowed, host, address, expected) => {
  expect(addressRule([allowed])(host, address)).toBe(expected);
});
