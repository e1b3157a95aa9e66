import http, { type ClientRequest, type IncomingMessage, type RequestOptions, type ServerResponse } from 'node:http';
import https from 'node:https';
import { urlToHttpOptions } from 'node:url';
import { LIMITS } from '@dogear/shared/contracts';
import { type Logger, type ServiceName, unavailable } from '@dogear/shared/service';
import { sendProblem } from './answers.ts';
import type { Forwarding } from './forwarding.ts';
import { relayAnswer } from './relay-answer.ts';

/** Shorter than the services keep an idle connection, so that one is never reused as it closes. */
const IDLE_MS = 30_000;
/** How long a service may stay silent before its answer begins. A write may cover a whole library. */
const READ_TIMEOUT_MS = 15_000;
const WRITE_TIMEOUT_MS = 120_000;
/** How long a client may go on sending a body that has been answered. */
const LINGER_MS = 10_000;

/**
 * About the client's own connection, or claims that nobody has checked. With `trailer` and no chunks, Node's client
 * would throw where nothing can catch it.
 */
const DROPPED_HEADERS = [
  'connection',
  'keep-alive',
  'upgrade',
  'te',
  'trailer',
  'expect',
  'proxy-authorization',
  'forwarded',
];

/** Otherwise the path stays as it was written, and so does the query. */
const withSingleSlashes = (url: string): string => url.replace(/^[^?]*/, (path) => path.replace(/\/{2,}/g, '/'));

/** Closing on a client that is still sending would reset the connection before it has read the answer. */
function discardBody(request: IncomingMessage): void {
  const timer = setTimeout(() => request.complete || request.destroy(), LINGER_MS).unref();
  request.once('close', () => clearTimeout(timer));
  request.unpipe().resume();
}

function supervise(outgoing: ClientRequest, request: IncomingMessage, response: ServerResponse): void {
  outgoing.setTimeout(request.method === 'GET' ? READ_TIMEOUT_MS : WRITE_TIMEOUT_MS, () => {
    if (!response.headersSent) outgoing.destroy(new Error('The service did not answer in time'));
  });
  // Lets the service refuse a large body by its length, without waiting for any of it.
  if (Number(request.headers['content-length']) > LIMITS.jsonBytes) outgoing.flushHeaders();
  response.once('close', () => {
    if (response.writableFinished && outgoing.writableEnded) return;
    outgoing.destroy();
    discardBody(request);
  });
}

/** The way to one service. It uses Node's client alone, as a proxy library would be left with only the piping. */
export class ServiceProxy {
  private readonly agent: http.Agent;
  private readonly client: typeof http | typeof https;
  private readonly target: URL;
  private readonly hostname: RequestOptions['hostname'];
  private readonly eventStreams = new Map<ServerResponse, IncomingMessage>();
  private isStopping = false;

  constructor(
    private readonly name: ServiceName,
    url: string,
    private readonly logger: Logger,
  ) {
    this.target = new URL(url);
    this.hostname = urlToHttpOptions(this.target).hostname;
    this.client = this.target.protocol === 'https:' ? https : http;
    this.agent = new this.client.Agent({ keepAlive: true, timeout: IDLE_MS });
  }

  pass(request: IncomingMessage, response: ServerResponse, forwarding: Forwarding): void {
    const { method, url = '', headers } = request;
    const { agent, hostname, target } = this;
    for (const name of DROPPED_HEADERS) if (name in headers) delete headers[name];
    headers['x-forwarded-for'] = forwarding.client;
    headers['x-forwarded-proto'] = forwarding.protocol;
    headers['x-forwarded-host'] = forwarding.host;
    headers['x-forwarded-prefix'] = `${forwarding.basePath}/api`;

    const outgoing = this.client.request({
      agent,
      hostname,
      port: target.port,
      method,
      path: withSingleSlashes(target.pathname + url),
      headers: { ...headers, host: target.host },
    });
    supervise(outgoing, request, response);
    outgoing.on('error', (error) => this.fail(response, error));
    outgoing.on('response', (answer) => {
      relayAnswer(answer, request, response);
      this.noteEventStream(answer, response);
    });
    request.pipe(outgoing);
  }

  /** They never end by themselves, so a shutdown would wait for them in vain. Their clients reconnect. */
  endEventStreams(): void {
    this.isStopping = true;
    for (const [response, answer] of this.eventStreams) {
      answer.unpipe(response);
      if (response.writableNeedDrain) response.destroy();
      else response.end();
      answer.destroy();
    }
    this.eventStreams.clear();
  }

  close(): void {
    this.agent.destroy();
  }

  private noteEventStream(answer: IncomingMessage, response: ServerResponse): void {
    if (response.destroyed || !answer.headers['content-type']?.startsWith('text/event-stream')) return;
    this.eventStreams.set(response, answer);
    response.once('close', () => this.eventStreams.delete(response));
    if (this.isStopping) this.endEventStreams();
  }

  private fail(response: ServerResponse, error: unknown): void {
    // An answer that has begun sees to its own end, and a client that has left needs none.
    if (response.headersSent || response.req.socket.destroyed) return;
    const problem = unavailable(
      'upstream_unavailable',
      `The ${this.name} service is not answering. Try again shortly.`,
    );
    this.logger.warn({ request_id: response.req.headers['x-request-id'], err: error }, problem.message);
    sendProblem(response, problem);
  }
}
