import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { type DogearProcess, type Env, loopbackUrl, serve, type ServiceName } from './dogear-process.ts';
import { reservePort } from './ports.ts';
import { type Engine, throwawayStorage } from './storage.ts';

const CHAIN = ['auth', 'profiles', 'bookmarks', 'web'] as const;

export interface ClusterOptions {
  /** How many of each to run; one unless given. */
  instances?: Partial<Record<ServiceName, number>>;
  env?: Env;
  /** By default, the engine that this test run is for. */
  engine?: Engine;
}

export interface Cluster extends Record<ServiceName, DogearProcess[]> {
  /** The address of the first web. */
  url: string;
  dispose(): Promise<void>;
}

/**
 * Runs each service as a process of its own. The nth instance of one calls the nth of the others, wrapping around,
 * so a test picks its way through the cluster by the web it talks to.
 */
export async function startCluster({ instances = {}, env = {}, engine }: ClusterOptions = {}): Promise<Cluster> {
  const storage = await throwawayStorage(engine);
  const secret = randomBytes(32).toString('hex');
  const started: Record<ServiceName, DogearProcess[]> = { auth: [], profiles: [], bookmarks: [], web: [] };

  const dispose = async (): Promise<void> => {
    await Promise.all(CHAIN.flatMap((name) => started[name].map((instance) => instance.kill())));
    await storage.dispose();
  };

  const startInstance = async (name: ServiceName, index: number): Promise<DogearProcess> => {
    const port = await reservePort();
    const settings: Env = { ...storage.env, DOGEAR_SERVICE_SECRET: secret };
    // On MongoDB the processes share no folder, as if each had a machine of its own.
    if (storage.env.MONGODB_URI) settings.DOGEAR_DATA_DIR = join(storage.env.DOGEAR_DATA_DIR, `${name}-${index}`);
    for (const other of CHAIN.slice(0, CHAIN.indexOf(name))) {
      // One that is not running gets an address where nothing listens, never the default port of a real Dogear.
      const upstream = started[other][index % started[other].length];
      settings[`DOGEAR_${other.toUpperCase()}_URL`] = upstream?.url ?? loopbackUrl(await reservePort());
    }
    return serve(port, { args: [name, '--port', String(port)], env: { ...settings, ...env } });
  };

  try {
    for (const name of CHAIN) {
      for (let index = 0; index < (instances[name] ?? 1); index++) started[name].push(await startInstance(name, index));
    }
  } catch (error) {
    await dispose();
    throw error;
  }
  return { ...started, url: started.web[0]?.url ?? '', dispose };
}
