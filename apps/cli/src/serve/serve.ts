import { loadSettings, StartupError } from '@dogear/shared/service';
import { type ServeOptions, SERVICE_NAMES, withFlags } from './options.ts';
import { startService } from './start-service.ts';

type Cleanup = () => Promise<void>;

/** Runs until a signal comes. Then, or when the start fails, it closes what it opened, the last first. */
export async function serve(options: ServeOptions): Promise<never> {
  const cleanups: Cleanup[] = [];
  const fail = (error: unknown): void => {
    console.error(error instanceof StartupError ? error.message : error);
    process.exitCode = 1;
  };

  // Listening stays on while closing: under npm, one Ctrl-C arrives twice, from the terminal and from npm.
  const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const announce = (line: string): Promise<unknown> => {
    console.log(line);
    return stopRequested;
  };
  await Promise.race([start(options, cleanups).then(announce), stopRequested]).catch(fail);

  for (const cleanup of cleanups.toReversed()) await cleanup().catch(fail);
  process.exit();
}

/** Returns the line that tells where to go. */
async function start(options: ServeOptions, cleanups: Cleanup[]): Promise<string> {
  const { service } = options;
  const settings = loadSettings(withFlags(process.env, options));
  let url = '';
  for (const name of service ? [service] : SERVICE_NAMES) {
    const running = await startService(name, service ? { ...settings, servicesHost: settings.host } : settings);
    cleanups.push(() => running.close());
    url = running.url;
  }
  return `Dogear${service ? ` ${service}` : ''} is ready at ${url}`;
}
