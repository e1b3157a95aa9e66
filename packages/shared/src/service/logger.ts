import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Settings } from './settings.ts';

export type { Logger };

const MAX_CAUSES = 4;

const withoutUrlSecrets = (text: string): string =>
  text.replace(/(:\/\/)[^\s/]*@/g, '$1').replace(/(:\/\/[^\s?]*)\?\S*/g, '$1');

// Only these fields: drivers hang whole records and connection strings on their errors.
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return withoutUrlSecrets(String(error));
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: withoutUrlSecrets(error.message),
    stack: error.stack && withoutUrlSecrets(error.stack),
    cause: error.cause !== undefined && depth < MAX_CAUSES ? describeError(error.cause, depth + 1) : undefined,
  };
}

/** JSON lines on stderr. Pass an error as `err`. */
export function createLogger(settings: Pick<Settings, 'logLevel'>, name: string): Logger {
  return pino(
    {
      level: settings.logLevel,
      base: { service: name },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: (error: unknown) => describeError(error) },
    },
    destination({ dest: process.stderr.fd, sync: true }),
  );
}
