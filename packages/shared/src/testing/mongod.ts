import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Child } from './child.ts';
import { findMongod } from './find-mongod.ts';
import { reservePort } from './ports.ts';

/**
 * Makes sure that `DOGEAR_TEST_MONGODB_URI` names a server, for this process and its children, by starting a
 * throwaway one if it does not. Returns the function that cleans up.
 */
export async function provideMongoServer({ cacheGigabytes = 0.25 } = {}): Promise<() => Promise<void>> {
  if (process.env.DOGEAR_TEST_MONGODB_URI) return () => Promise.resolve();

  const [binary, port] = await Promise.all([findMongod(), reservePort()]);
  const folder = await mkdtemp(join(tmpdir(), 'dogear-mongod-'));
  const args = ['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--quiet'];
  args.push(
    '--wiredTigerCacheSizeGB',
    String(cacheGigabytes),
    ...(process.platform === 'win32' ? [] : ['--nounixsocket']),
  );
  const mongod = new Child(binary, args, process.env);
  await mongod.printed('Waiting for connections');
  process.env.DOGEAR_TEST_MONGODB_URI = `mongodb://127.0.0.1:${port}`;

  return async () => {
    delete process.env.DOGEAR_TEST_MONGODB_URI;
    await mongod.end('SIGKILL');
    await rm(folder, { recursive: true, force: true });
  };
}
