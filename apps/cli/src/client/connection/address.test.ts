import { expect, it } from 'vitest';
import { parseAddress } from './address.ts';

it.each([
  ['Dogear.Example.org:443/links/?q=a', 'https://dogear.example.org/links'],
  [' localhost:9000 ', 'http://localhost:9000'],
  ['[::1]:9000/', 'http://[::1]:9000'],
  ['localhost.example.org', 'https://localhost.example.org'],
  ['http://nas:80', 'http://nas'],
])('reads %j as %s', (typed, address) => {
  expect(parseAddress(typed)).toBe(address);
});

it.each(['', 'ftp://example.org', 'https://ada:secret@example.org'])('refuses %j', (typed) => {
  expect(() => parseAddress(typed)).toThrow(/address/);
});
