import type { Server, ServerOptions, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { instruments, Problem } from '@dogear/shared/service';
import { sendProblem } from './answers.ts';

/** Time for the largest import on a slow line. */
const REQUEST_TIMEOUT_MS = 30 * 60_000;
const CHECKS_PER_TIMEOUT = 4;
/** Between two checks. Less does not count as sending, or a byte now and then would hold a connection. */
const MIN_BYTES_SENT = 256;

/** Node itself ends a connection whose head, or whole request, takes too long. */
export const requestDeadlines = (timeoutMs: number): ServerOptions => ({
  headersTimeout: timeoutMs,
  requestTimeout: REQUEST_TIMEOUT_MS,
  connectionsCheckingInterval: timeoutMs / CHECKS_PER_TIMEOUT,
});

/** One connection's progress. Waiting counts against the client only while the next move is its own. */
class Progress {
  response: ServerResponse | undefined;
  private received = 0;
  private delivered = 0;
  private checksWithoutSending = 0;
  private checksWithoutReading = 0;

  constructor(private readonly socket: Socket) {}

  check(): void {
    const { socket, response } = this;
    const delivered = socket.bytesWritten - socket.writableLength;
    const owesBody = response !== undefined && !response.req.complete && !socket.isPaused();
    const isSending = !owesBody || socket.bytesRead - this.received >= MIN_BYTES_SENT;
    const isReading = socket.writableLength === 0 || delivered > this.delivered;
    this.received = socket.bytesRead;
    this.delivered = delivered;
    this.checksWithoutSending = isSending ? 0 : this.checksWithoutSending + 1;
    this.checksWithoutReading = isReading ? 0 : this.checksWithoutReading + 1;

    if (this.checksWithoutReading > CHECKS_PER_TIMEOUT) this.end('reading');
    else if (this.checksWithoutSending > CHECKS_PER_TIMEOUT) this.end('sending');
    else if (response?.writableFinished && response.req.complete) this.response = undefined;
  }

  private end(stalled: 'reading' | 'sending'): void {
    instruments.meter?.refused('client_too_slow', stalled);
    const { socket, response } = this;
    if (stalled === 'reading' || !response || response.headersSent) return void socket.destroy();
    const headers = { connection: 'close' };
    sendProblem(response, new Problem(408, 'client_too_slow', 'The body stopped coming. Send it again.', { headers }));
  }
}

/** Ends connections that stall while sending a body or reading an answer. One timer serves all, so requests need none. */
export function endStalledClients(server: Server, timeoutMs: number): void {
  const connections = new Map<Socket, Progress>();
  server.on('connection', (socket: Socket) => {
    connections.set(socket, new Progress(socket));
    socket.on('close', () => connections.delete(socket));
  });
  server.prependListener('request', ({ socket }, response) => {
    const progress = connections.get(socket);
    if (progress) progress.response = response;
  });
  const timer = setInterval(() => connections.forEach((each) => each.check()), timeoutMs / CHECKS_PER_TIMEOUT).unref();
  server.on('close', () => clearInterval(timer));
}
