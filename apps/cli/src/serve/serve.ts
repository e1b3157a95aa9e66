import { format } from 'node:util';
import { loadSettings, startTelemetry, StartupError } from '@dogear/shared/service';
import { checkAllData } from '../check-all-data.ts';
import { type ServeOptions, SERVICE_NAMES, withFlags } from './options.ts';
import { logFatal, startProcessLog } from './process-log.ts';
import { startService } from './start-service.ts';

type Cleanup = () => Promise<void>;

/** Under the 30 seconds after which Kubernetes kills. What was acknowledged is stored by then in any case. */
const SHUTDOWN_MS = 25_000;

/** In plain text, for the person who gave the command. */
function failToStart(error: unknown): void {
  process.stderr.write(`${error instanceof StartupError ? error.message : format(error)}\n`);
  process.exitCode = 1;
}

function failToStop(error: unknown): void {
  logFatal('Dogear did not stop cleanly', error);
  process.exitCode = 1;
}

/** Runs until a signal comes. Then, or when the start fails, it closes what it opened, the last first. */
export async function serve(options: ServeOptions): Promise<never> {
  const cleanups: Cleanup[] = [];

  // Listening stays on while closing: under npm, one Ctrl-C arrives twice, from the terminal and from npm.
  const stopRequested = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const announce = (line: string): Promise<unknown> => {
    console.log(line);
    return stopRequested;
  };
  await Promise.race([start(options, cleanups).then(announce), stopRequested]).catch(failToStart);

  setTimeout(() => {
    logFatal(`Dogear did not finish stopping in ${SHUTDOWN_MS / 1_000} seconds, and exits as it is.`);
    process.exit(1);
  }, SHUTDOWN_MS);
  for (const cleanup of cleanups.toReversed()) await cleanup().catch(failToStop);
  process.exit();
}

/** Returns the line that tells where to go. */
async function start(options: ServeOptions, cleanups: Cleanup[]): Promise<string> {
  const { service } = options;
  if (options.demo && service) throw new StartupError(`The demo runs all four services: leave out "${service}".`);
  const demo = options.demo ? await import('../demo/demo.ts') : undefined;

  const settings = loadSettings(withFlags(demo?.demoEnvironment(process.env) ?? process.env, options));
  startProcessLog(settings);
  // Only a service that runs alone may be reached from outside: together, all calls come through web.
  if (service) settings.servicesHost = settings.host;
  else await checkAllData(settings);

  cleanups.push(await startTelemetry(settings, service));
  let url = '';
  for (const name of service ? [service] : SERVICE_NAMES) {
    const running = await startService(name, settings, demo?.DEMO_ACCOUNT);
    cleanups.push(() => running.close());
    url = running.url;
  }
  if (service && service !== 'web') return `Dogear ${service} is ready at ${url}`;

  const ready = `is ready at ${settings.publicUrlIsSet ? settings.publicUrl : url}`;
  if (!demo) return `Dogear ${ready}`;
  await demo.seedDemo(url);
  return `The Dogear demo ${ready} (sign in as ${demo.DEMO_ACCOUNT.username} / ${demo.DEMO_ACCOUNT.password})`;
}
