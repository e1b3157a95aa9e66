import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Child, type Exit } from './child.ts';
import { findMongod } from './find-mongod.ts';
import { reservePort } from './ports.ts';

interface MongodOptions {
  cacheGigabytes?: number;
  args?: string[];
}

export interface Mongod {
  host: string;
  uri: string;
  /** Ends it as a crash would. */
  kill(): Promise<Exit>;
  /** It keeps its connections and answers none. Returns the function that ends this. */
  freeze(): () => void;
  /** Starts it again, after `kill`, on the same port and data. */
  restart(): Promise<void>;
  dispose(): Promise<void>;
}

/** A throwaway server on a free loopback port. */
export async function startMongod({ cacheGigabytes = 0.25, args = [] }: MongodOptions = {}): Promise<Mongod> {
  const [binary, port] = await Promise.all([findMongod(), reservePort()]);
  const folder = await mkdtemp(join(tmpdir(), 'dogear-mongod-'));
  const all = ['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--quiet', ...args];
  all.push('--wiredTigerCacheSizeGB', String(cacheGigabytes));
  if (process.platform !== 'win32') all.push('--nounixsocket');

  let child: Child;
  const launch = (): Promise<void> => (child = new Child(binary, all, process.env)).printed('Waiting for connections');
  await launch();
  return {
    host: `127.0.0.1:${port}`,
    uri: `mongodb://127.0.0.1:${port}`,
    kill: () => child.end('SIGKILL'),
    freeze() {
      const signal = (name: NodeJS.Signals): void => {
        if (child.pid) process.kill(child.pid, name);
      };
      signal('SIGSTOP');
      return () => signal('SIGCONT');
    },
    restart: launch,
    async dispose(): Promise<void> {
      await child.end('SIGKILL');
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/**
 * Makes sure that `DOGEAR_TEST_MONGODB_URI` names a server, for this process and its children, by starting a
 * throwaway one if it does not. Returns the function that cleans up.
 */
export async function provideMongoServer({ cacheGigabytes }: MongodOptions = {}): Promise<() => Promise<void>> {
  if (process.env.DOGEAR_TEST_MONGODB_URI) return () => Promise.resolve();

  const mongod = await startMongod({ cacheGigabytes });
  process.env.DOGEAR_TEST_MONGODB_URI = mongod.uri;
  return async () => {
    delete process.env.DOGEAR_TEST_MONGODB_URI;
    await mongod.dispose();
  };
}
