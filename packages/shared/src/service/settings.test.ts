import { expect, it } from 'vitest';
import { StartupError } from '../startup-error.ts';
import { loadSettings } from './settings.ts';

it('needs no setting at all', () => {
  expect(loadSettings({})).toMatchObject({
    host: '127.0.0.1',
    port: 8080,
    urls: { auth: 'http://127.0.0.1:8022', profiles: 'http://127.0.0.1:8021', bookmarks: 'http://127.0.0.1:8023' },
    publicUrl: 'http://127.0.0.1:8080',
    publicUrlIsSet: false,
    basePath: '',
    trustProxy: [],
    signup: 'first',
    fetch: true,
  });
});

it('takes an empty value for none', () => {
  expect(loadSettings({ DOGEAR_PORT: '', MONGODB_URI: ' ', DOGEAR_PUBLIC_URL: '' })).toEqual(loadSettings({}));
});

it('reads addresses and lists as people write them', () => {
  const settings = loadSettings({
    DOGEAR_PUBLIC_URL: 'https://Example.org/links/',
    DOGEAR_AUTH_URL: 'https://auth.example.org/',
    DOGEAR_PROFILES_PORT: '9001',
    DOGEAR_TRUST_PROXY: '10.0.0.0/8, ::1,',
    DOGEAR_FETCH_ALLOW: 'nas,192.168.1.0/24',
  });
  expect(settings).toMatchObject({
    publicUrl: 'https://example.org/links',
    publicUrlIsSet: true,
    basePath: '/links',
    urls: { auth: 'https://auth.example.org', profiles: 'http://127.0.0.1:9001' },
    trustProxy: ['10.0.0.0/8', '::1'],
    fetchAllow: ['nas', '192.168.1.0/24'],
  });
});

it.each([
  ['0.0.0.0', 'http://127.0.0.1:8080'],
  ['::1', 'http://[::1]:8080'],
])('gives an address that opens for the host %s, and keeps the services on loopback', (host, publicUrl) => {
  expect(loadSettings({ DOGEAR_HOST: host })).toMatchObject({ publicUrl, servicesHost: '127.0.0.1' });
});

it.each([
  ['DOGEAR_PORT', '80x'],
  ['DOGEAR_PORT', '70000'],
  ['DOGEAR_HOST', 'http://nas'],
  ['DOGEAR_AUTH_URL', 'localhost:8022'],
  ['DOGEAR_PUBLIC_URL', 'https://ada:hunter2@example.org'],
  ['DOGEAR_PUBLIC_URL', 'https://example.org/a;b'],
  ['DOGEAR_SERVICE_SECRET', 'hunter2'],
  ['MONGODB_URI', 'postgres://ada:hunter2@db'],
  ['DOGEAR_TRUST_PROXY', '10.0.0.0/33'],
  ['DOGEAR_FETCH_ALLOW', 'http://nas'],
  ['DOGEAR_SIGNUP', 'everyone'],
  ['DOGEAR_FETCH', 'maybe'],
  ['DOGEAR_LOG_LEVEL', 'loud'],
])('refuses %s=%s by name, without repeating the value', (name, value) => {
  const load = () => loadSettings({ [name]: value });
  expect(load).toThrow(StartupError);
  expect(load).toThrow(`${name} is not valid: set it to `);
  expect(load).not.toThrow(value);
});
