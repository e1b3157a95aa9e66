import { destination, type DestinationStream, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Settings } from './settings.ts';

export type { Logger };

const MAX_CAUSES = 4;
/** Lines that cannot be written yet are kept up to here. */
const MAX_BACKLOG_BYTES = 1024 * 1024;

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

/** A log on a full disk must not end the process. What is held back goes out with the next line that can. */
function forgiving(fd: number): DestinationStream {
  const stream = destination({ dest: fd, sync: true });
  let backlog = 0;
  stream.on('error', () => {}).on('write', () => (backlog = 0));
  return {
    write(line) {
      backlog += line.length;
      stream.write(backlog > MAX_BACKLOG_BYTES ? '' : line);
    },
  };
}

/** JSON lines on stderr. Pass an error as `err`. */
export function createLogger(
  settings: Pick<Settings, 'logLevel'>,
  name: string,
  fd: number = process.stderr.fd,
): Logger {
  return pino(
    {
      level: settings.logLevel,
      base: { service: name },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: (error: unknown) => describeError(error) },
    },
    forgiving(fd),
  );
}
