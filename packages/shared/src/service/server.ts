import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { StartupError } from '../startup-error.ts';
import { httpUrl } from './addresses.ts';

export interface RunningService {
  url: string;
  /** What a service answers, each as in `GET /bookmarks/:id`. */
  routes?: string[];
  close(): Promise<void>;
}

/** Room for the longest search or URL in a query string, once it is percent-encoded. */
export const MAX_HEADER_BYTES = 256 * 1024;

/** Past Node's 511, one client's burst makes the system drop others' connections, which try again a second later. */
const BACKLOG = 4_096;
const DRAIN_TIMEOUT_MS = 10_000;
const IDLE_SWEEP_MS = 25;

function explain(error: unknown, host: string, port: number, settingName: string, hostSetting: string): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use: stop the program that holds it, or set ${settingName} to a free port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}: set ${settingName} to a port above 1023.`;
    default:
      return `This machine cannot listen on ${host}: set ${hostSetting} to one of its own addresses, or to 0.0.0.0.`;
  }
}

/** Resolves to the server's address. `settingName` is what the user should change if the port is taken. */
export async function listen(
  server: Server,
  host: string,
  port: number,
  settingName: string,
  hostSetting = 'DOGEAR_HOST',
): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: BACKLOG }), 'listening');
  } catch (cause) {
    throw new StartupError(explain(cause, host, port, settingName, hostSetting), { cause });
  }
  return httpUrl(host, (server.address() as AddressInfo).port);
}

/** Stops listening and lets the requests in flight finish, for a limited time. */
export async function drain(server: Server): Promise<void> {
  // `close` ends only the connections that are idle now, not those that become so.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_TIMEOUT_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}
