import {
  type DogearProcess,
  type Ports,
  portSettings,
  type ProcessOptions,
  reservePorts,
  serve,
} from './dogear-process.ts';
import { type Engine, throwawayStorage } from './storage.ts';

export interface DogearOptions extends ProcessOptions {
  /** By default, the engine that this test run is for. */
  engine?: Engine;
}

export interface Dogear extends DogearProcess {
  ports: Ports;
  /** Ends it and deletes its data. `stop` and `kill` keep the data, for a `restart`. */
  dispose(): Promise<void>;
}

/** Starts the built product, all four in one process, on free ports and empty storage. */
export async function startDogear({ engine, ...options }: DogearOptions = {}): Promise<Dogear> {
  const [ports, storage] = await Promise.all([reservePorts(), throwawayStorage(engine)]);
  const env = { ...portSettings(ports), ...storage.env, ...options.env };
  try {
    const dogear = await serve(ports.web, { ...options, env });
    const dispose = async (): Promise<void> => {
      await dogear.stop();
      await storage.dispose();
    };
    return { ...dogear, ports, dispose };
  } catch (error) {
    await storage.dispose();
    throw error;
  }
}
