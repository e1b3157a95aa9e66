import { randomInt } from 'node:crypto';
import { createServer, type Server } from 'node:net';

// Below the range from which systems pick the ports of outgoing connections.
const FIRST_PORT = 20_000;
const PAIRS = 6_000;

/**
 * A loopback port that stays this process's own, even while nothing listens on it. Ports come in pairs, and holding
 * the even one claims the odd one, so parallel workers cannot pick the same.
 */
export async function reservePort(): Promise<number> {
  for (let tries = 0; tries < 100; tries++) {
    const even = FIRST_PORT + 2 * randomInt(PAIRS);
    const claim = await tryListening(even);
    const probe = claim && (await tryListening(even + 1));
    if (probe) {
      await new Promise((resolve) => probe.close(resolve));
      claim.unref();
      return even + 1;
    }
    claim?.close();
  }
  throw new Error('Found no free port.');
}

function tryListening(port: number): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', () => resolve(undefined));
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}
