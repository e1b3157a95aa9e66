import { isIP } from 'node:net';
import { resolve } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import { StartupError } from '../startup-error.ts';
import { httpUrl, PLAIN_PATH } from './addresses.ts';
import type { LoadLimits } from './overload/limits.ts';

export type ServiceName = 'auth' | 'profiles' | 'bookmarks';

const LOOPBACK = '127.0.0.1';
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const SECRET_LENGTH = 16;
const HOST_NAME = /^[\w-]+(?:\.[\w-]+)*\.?$/;

export interface Settings {
  /** Where web listens. */
  host: string;
  port: number;
  /** Where the three services listen. */
  servicesHost: string;
  ports: Record<ServiceName, number>;
  urls: Record<ServiceName, string>;
  serviceSecret?: string | undefined;
  dataDir: string;
  mongodbUri?: string | undefined;
  /** The address people use, without a final slash. */
  publicUrl: string;
  publicUrlIsSet: boolean;
  /** The path of `publicUrl`: '' or '/sub'. */
  basePath: string;
  trustProxy: string[];
  signup: 'first' | 'open';
  fetch: boolean;
  fetchAllow: string[];
  logLevel: (typeof LOG_LEVELS)[number];
  limits: LoadLimits;
  /** How long a client may take over a request's head, or stall while it sends or reads. */
  clientTimeoutMs: number;
  /** Where metrics are served, if at all. */
  metrics?: { host: string; port: number } | undefined;
}

const isHost = (text: string): boolean => isIP(text) !== 0 || HOST_NAME.test(text);

function isAddressOrRange(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits) <= (family === 4 ? 32 : 128);
}

function isBaseUrl(text: string): boolean {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return false;
  const { username, password, search, hash, pathname } = new URL(text);
  return !(username || password || search || hash) && PLAIN_PATH.test(pathname.replace(/\/+$/, ''));
}

const portSchema = (lowest: number): z.ZodType<number, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= 65_535,
      `a port number from ${lowest} to 65535`,
    )
    .transform(Number);

const countSchema = (highest = 1_000_000_000): z.ZodType<number, string> =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= highest,
      `a whole number from 1 to ${highest}`,
    )
    .transform(Number);

const hostSchema = z.string().refine(isHost, 'a host name or an IP address, such as 0.0.0.0').default(LOOPBACK);

const listSchema = (isEntry: (entry: string) => boolean, entries: string): z.ZodType<string[], string> =>
  z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .refine((list) => list.every(isEntry), `a comma-separated list of ${entries}, such as 10.0.0.0/8`);

const baseUrlSchema = z
  .string()
  .refine(isBaseUrl, 'an http or https address with no query or password, such as https://example.org/links')
  .transform((text) => new URL(text).href.replace(/\/+$/, ''))
  .optional();

// Each message completes the sentence "set it to ...".
const environmentSchema = z.object({
  DOGEAR_HOST: hostSchema,
  // Web may take any free port (0); a service may not, as its callers could not find it.
  DOGEAR_PORT: portSchema(0).default(8080),
  DOGEAR_AUTH_PORT: portSchema(1).default(8022),
  DOGEAR_PROFILES_PORT: portSchema(1).default(8021),
  DOGEAR_BOOKMARKS_PORT: portSchema(1).default(8023),
  DOGEAR_AUTH_URL: baseUrlSchema,
  DOGEAR_PROFILES_URL: baseUrlSchema,
  DOGEAR_BOOKMARKS_URL: baseUrlSchema,
  DOGEAR_SERVICE_SECRET: z.string().min(SECRET_LENGTH, `at least ${SECRET_LENGTH} random characters`).optional(),
  DOGEAR_DATA_DIR: z.string().optional(),
  MONGODB_URI: z
    .string()
    .regex(/^mongodb(?:\+srv)?:\/\/./, 'an address such as mongodb://localhost/dogear')
    .optional(),
  DOGEAR_PUBLIC_URL: baseUrlSchema,
  DOGEAR_TRUST_PROXY: listSchema(isAddressOrRange, 'IP addresses or CIDR ranges').default([]),
  DOGEAR_SIGNUP: z.enum(['first', 'open'], '"first" or "open"').default('first'),
  DOGEAR_FETCH: z.enum(['on', 'off'], '"on" or "off"').default('on'),
  DOGEAR_FETCH_ALLOW: listSchema((entry) => isHost(entry) || isAddressOrRange(entry), 'hosts or CIDR ranges').default(
    [],
  ),
  DOGEAR_LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`).default('info'),
  DOGEAR_LIMIT_USER_RATE: countSchema().default(600_000),
  DOGEAR_LIMIT_ADDRESS_RATE: countSchema().default(120_000),
  DOGEAR_LIMIT_SIGNUP_RATE: countSchema().default(2_000),
  DOGEAR_LIMIT_REQUESTS: countSchema().default(8_000),
  DOGEAR_LIMIT_STREAMS: countSchema().default(4_000),
  DOGEAR_LIMIT_IMPORTS: countSchema().default(128),
  DOGEAR_LIMIT_EXPORTS: countSchema().default(256),
  DOGEAR_CLIENT_TIMEOUT: countSchema(1_800).default(60),
  DOGEAR_METRICS_PORT: portSchema(1).optional(),
  DOGEAR_METRICS_HOST: hostSchema,
});

type Environment = Record<string, string | undefined>;

function parseEnvironment(environment: Environment): z.infer<typeof environmentSchema> {
  // Compose files and systemd units pass an empty string for a variable that was left out.
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(given));
  if (data) return data;
  // The value stays out of the message: it may hold a password.
  const faults = error.issues.map(({ path, message }) => `${String(path[0])} is not valid: set it to ${message}`);
  throw new StartupError(`${faults.join('; ')}.`);
}

export function loadSettings(environment: Environment): Settings {
  const given = parseEnvironment(environment);
  const ports = {
    auth: given.DOGEAR_AUTH_PORT,
    profiles: given.DOGEAR_PROFILES_PORT,
    bookmarks: given.DOGEAR_BOOKMARKS_PORT,
  };
  return {
    host: given.DOGEAR_HOST,
    port: given.DOGEAR_PORT,
    servicesHost: LOOPBACK,
    ports,
    urls: {
      auth: given.DOGEAR_AUTH_URL ?? httpUrl(LOOPBACK, ports.auth),
      profiles: given.DOGEAR_PROFILES_URL ?? httpUrl(LOOPBACK, ports.profiles),
      bookmarks: given.DOGEAR_BOOKMARKS_URL ?? httpUrl(LOOPBACK, ports.bookmarks),
    },
    serviceSecret: given.DOGEAR_SERVICE_SECRET,
    dataDir: resolve(given.DOGEAR_DATA_DIR ?? envPaths('dogear', { suffix: '' }).data),
    mongodbUri: given.MONGODB_URI,
    publicUrl: given.DOGEAR_PUBLIC_URL ?? httpUrl(given.DOGEAR_HOST, given.DOGEAR_PORT),
    publicUrlIsSet: given.DOGEAR_PUBLIC_URL !== undefined,
    basePath: given.DOGEAR_PUBLIC_URL ? new URL(given.DOGEAR_PUBLIC_URL).pathname.replace(/\/$/, '') : '',
    trustProxy: given.DOGEAR_TRUST_PROXY,
    signup: given.DOGEAR_SIGNUP,
    fetch: given.DOGEAR_FETCH === 'on',
    fetchAllow: given.DOGEAR_FETCH_ALLOW,
    logLevel: given.DOGEAR_LOG_LEVEL,
    limits: {
      perMinute: {
        user: given.DOGEAR_LIMIT_USER_RATE,
        address: given.DOGEAR_LIMIT_ADDRESS_RATE,
        signup: given.DOGEAR_LIMIT_SIGNUP_RATE,
      },
      atOnce: {
        requests: given.DOGEAR_LIMIT_REQUESTS,
        streams: given.DOGEAR_LIMIT_STREAMS,
        imports: given.DOGEAR_LIMIT_IMPORTS,
        exports: given.DOGEAR_LIMIT_EXPORTS,
      },
    },
    clientTimeoutMs: given.DOGEAR_CLIENT_TIMEOUT * 1_000,
    metrics:
      given.DOGEAR_METRICS_PORT === undefined
        ? undefined
        : { host: given.DOGEAR_METRICS_HOST, port: given.DOGEAR_METRICS_PORT },
  };
}
