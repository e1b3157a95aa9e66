import http, { type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { urlToHttpOptions } from 'node:url';
import type * as z from 'zod';
import { problemSchema } from '../contracts/problems.ts';
import { Problem, unavailable } from './problem.ts';
import { instruments } from './telemetry/instruments.ts';

const TIMEOUT_MS = 4_000;

interface UpstreamOptions {
  timeoutMs?: number;
  /** Certificates to trust instead of Node's own. */
  ca?: string;
}

/** The request on whose behalf a call is made. */
interface CallContext {
  authorization?: string | undefined;
  requestId?: string | undefined;
}

interface Call {
  method?: 'GET' | 'POST' | 'DELETE';
  path: string;
  headers?: OutgoingHttpHeaders;
  body?: string;
}

interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** The next service in the chain. */
export class Upstream {
  private readonly name: string;
  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;
  private readonly target: https.RequestOptions;
  private readonly basePath: string;
  private readonly timeoutMs: number;

  constructor(name: string, baseUrl: string, { timeoutMs = TIMEOUT_MS, ca }: UpstreamOptions = {}) {
    const url = new URL(baseUrl);
    const { hostname, port } = urlToHttpOptions(url);
    this.name = name;
    this.transport = url.protocol === 'https:' ? https : http;
    this.agent = new this.transport.Agent({ keepAlive: true });
    this.target = { hostname, port, ca, agent: this.agent };
    this.basePath = url.pathname.replace(/\/$/, '');
    this.timeoutMs = timeoutMs;
  }

  /** Throws the service's own 401 unchanged, and a 503 for any other failure: an outage must not sign people out. */
  async get<T>(path: string, schema: z.ZodType<T>, { authorization, requestId }: CallContext = {}): Promise<T> {
    try {
      const answer = await this.send({
        path,
        headers: {
          accept: 'application/json',
          ...(authorization && { authorization }),
          ...(requestId && { 'x-request-id': requestId }),
        },
      });
      if (answer.status === 401) throw refusalIn(answer);
      if (answer.status !== 200) throw new Error(`GET ${path} answered ${answer.status}`);
      return schema.parse(JSON.parse(answer.body));
    } catch (error) {
      if (error instanceof Problem) throw error;
      throw unavailable('upstream_unavailable', `The ${this.name} service is not answering. Try again shortly.`, error);
    }
  }

  async isHealthy(): Promise<boolean> {
    const answer = await this.send({ path: '/health' }).catch(() => undefined);
    return answer?.status === 200;
  }

  close(): void {
    this.agent.destroy();
  }

  /** Resolves to any answer as it came. The call must be safe to repeat. */
  send(call: Call, isRetry = false): Promise<Answer> {
    const { method, path } = call;
    const headers = { ...call.headers, ...instruments.tracer?.headers() };
    // A retry gets a connection of its own, as the rest of the pool may be just as stale.
    const connection = isRetry ? { agent: false } : {};
    return new Promise((resolve, reject) => {
      const request = this.transport
        .request({ ...this.target, ...connection, method, path: this.basePath + path, headers })
        .end(call.body);
      const timer = setTimeout(() => request.destroy(new Error(`No answer in ${this.timeoutMs} ms`)), this.timeoutMs);
      request.on('close', () => clearTimeout(timer));
      request.on('error', (error: NodeJS.ErrnoException) => {
        const wasStale = request.reusedSocket && (error.code === 'ECONNRESET' || error.code === 'EPIPE');
        if (wasStale) resolve(this.send(call, true));
        else reject(error);
      });
      request.on('response', (response) => {
        let body = '';
        response.setEncoding('utf8');
        response.on('data', (text: string) => (body += text));
        response.on('error', reject);
        response.on('end', () => resolve({ status: response.statusCode ?? 0, headers: response.headers, body }));
      });
    });
  }
}

// A 401 that is no problem document comes from something in between, such as a proxy; parsing it throws.
function refusalIn({ headers, body }: Answer): Problem {
  const { code, detail } = problemSchema.parse(JSON.parse(body));
  const challenge = headers['www-authenticate'];
  return new Problem(401, code, detail, { headers: challenge ? { 'www-authenticate': challenge } : {} });
}
