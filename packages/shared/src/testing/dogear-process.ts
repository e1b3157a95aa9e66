import { fileURLToPath } from 'node:url';
import { Child, type Exit } from './child.ts';
import { reservePort } from './ports.ts';

const BUILT_COMMAND = fileURLToPath(new URL('../../../../bin/dogear.js', import.meta.url));
const TEST_DEFAULTS = { DOGEAR_SIGNUP: 'open', DOGEAR_FETCH: 'off' };

/** Settings for a process; `undefined` removes one that the harness would set. */
export type Env = Record<string, string | undefined>;

export type ServiceName = 'auth' | 'profiles' | 'bookmarks' | 'web';
export type Ports = Record<ServiceName, number>;

export interface ProcessOptions {
  env?: Env;
  /** What follows `dogear serve`. */
  args?: string[];
  /** The `dogear` script to run, if not this checkout's. */
  command?: string;
}

export interface DogearProcess {
  url: string;
  env: Env;
  pid(): number | undefined;
  /** All it has printed, across restarts. */
  logs(): string;
  /** Ends it gracefully. */
  stop(signal?: NodeJS.Signals): Promise<Exit>;
  /** Ends it as a crash would. */
  kill(): Promise<Exit>;
  /** Stops it if it runs, and starts it again on the same ports and data, with these settings changed. */
  restart(env?: Env): Promise<void>;
}

export const loopbackUrl = (port: number): string => `http://127.0.0.1:${port}`;

export async function reservePorts(): Promise<Ports> {
  const [auth, profiles, bookmarks, web] = await Promise.all([
    reservePort(),
    reservePort(),
    reservePort(),
    reservePort(),
  ]);
  return { auth, profiles, bookmarks, web };
}

export const portSettings = (ports: Ports): Env => ({
  DOGEAR_PORT: String(ports.web),
  DOGEAR_AUTH_PORT: String(ports.auth),
  DOGEAR_PROFILES_PORT: String(ports.profiles),
  DOGEAR_BOOKMARKS_PORT: String(ports.bookmarks),
});

function spawnDogear(args: string[], env: Env, command = BUILT_COMMAND, input?: string | Uint8Array): Child {
  // A developer's own settings may point at real data, and the test runner's would change how libraries behave.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DOGEAR_|OTEL_|MONGODB_URI$|NODE_ENV$)/.test(name),
  );
  return new Child(
    process.execPath,
    [command, ...args],
    {
      ...Object.fromEntries(inherited),
      ...TEST_DEFAULTS,
      ...env,
    },
    input,
  );
}

/** Runs a `dogear` command to its end. */
export async function runDogear(
  args: string[],
  env: Env = {},
  input?: string | Uint8Array,
): Promise<Exit & { stdout: string; stderr: string }> {
  const child = spawnDogear(args, env, BUILT_COMMAND, input);
  return { ...(await child.end()), stdout: child.stdout, stderr: child.stderr };
}

/** Runs `dogear serve`, which the settings must make listen on `port`, and waits until it is ready. */
export async function serve(port: number, { env = {}, args = [], command }: ProcessOptions): Promise<DogearProcess> {
  const launch = async (): Promise<Child> => {
    const launched = spawnDogear(['serve', ...args], env, command);
    await launched.printed(' is ready at ');
    return launched;
  };
  let child = await launch();
  let earlierLogs = '';

  return {
    url: loopbackUrl(port),
    env,
    pid: () => child.pid,
    logs: () => earlierLogs + child.output,
    stop: (signal = 'SIGTERM') => child.end(signal),
    kill: () => child.end('SIGKILL'),
    async restart(changes = {}): Promise<void> {
      await child.end('SIGTERM');
      Object.assign(env, changes);
      const next = await launch();
      earlierLogs += child.output;
      child = next;
    },
  };
}
