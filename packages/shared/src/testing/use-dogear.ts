import { afterAll, beforeAll } from 'vitest';
import { type Cluster, type ClusterOptions, startCluster } from './cluster.ts';
import { type Dogear, type DogearOptions, startDogear } from './dogear.ts';
import { type MockRoute, type MockSite, startMockSite } from './mock-site.ts';

/** One Dogear for the tests of a file or a `describe`. Its fields are there once the first test runs. */
export const useDogear = (options?: DogearOptions): Dogear => useForSuite(() => startDogear(options));

export const useCluster = (options?: ClusterOptions): Cluster => useForSuite(() => startCluster(options));

export const useMockSite = (routes?: Record<string, MockRoute>): MockSite => useForSuite(() => startMockSite(routes));

function useForSuite<T extends { dispose(): Promise<void> }>(start: () => Promise<T>): T {
  const handle: Partial<T> = {};
  beforeAll(async () => {
    Object.assign(handle, await start());
  });
  afterAll(() => handle.dispose?.());
  return handle as T;
}
