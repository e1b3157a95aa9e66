import { format } from 'node:util';
import { createLogger, type Settings } from '@dogear/shared/service';

/** Keeps standard error to JSON lines: what Node or a library would print there as text goes to the log instead. */
export function startProcessLog({ logLevel }: Settings): void {
  const logger = createLogger({ logLevel }, 'dogear');
  console.warn = (...parts: unknown[]): void => logger.warn(format(...parts));
  console.error = (...parts: unknown[]): void => logger.error(format(...parts));

  // The listener that prints warnings is Node's own, and is missing under --no-warnings.
  if (process.listenerCount('warning') > 0) {
    process.removeAllListeners('warning').on('warning', (err) => logger.warn({ err }, err.message));
  }
  process.on('uncaughtException', (err) => {
    logFatal('Dogear crashed', err);
    process.exit(1);
  });
}

/** Why the process fails is told whatever the level of the log. */
export const logFatal = (message: string, err?: unknown): void =>
  createLogger({ logLevel: 'error' }, 'dogear').fatal({ err }, message);
