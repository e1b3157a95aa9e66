import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import {
  createLogger,
  drain,
  healthReport,
  listen,
  MAX_HEADER_BYTES,
  observe,
  Problem,
  requestIdOf,
  type RunningService,
  type Settings,
  Upstream,
  VERSION,
} from '@dogear/shared/service';
import { methodNotAllowed, notFound, sendJson, sendProblem } from './answers.ts';
import { serveApp } from './app-files.ts';
import { type Forwarding, forwardingResolver } from './forwarding.ts';
import { patternOf, type Route, routeOf, SERVICES, withoutBasePath } from './routes.ts';
import { ServiceProxy } from './service-proxy.ts';
import { endStalledClients, requestDeadlines } from './slow-clients.ts';

/** Longer than reverse proxies keep an idle connection, so that they never reuse one that is closing. */
const KEEP_ALIVE_MS = 125_000;

/** The one address that people and programs use: the app's files, and a proxy to the three services. */
export async function startWeb(settings: Settings, { staticDir }: { staticDir: string }): Promise<RunningService> {
  const logger = createLogger(settings, 'web');
  const forwardingOf = forwardingResolver(settings);
  const app = serveApp(staticDir);
  const proxies = new Map(SERVICES.map((name) => [name, new ServiceProxy(name, settings.urls[name], logger)]));
  const probes = SERVICES.map((name) => ({
    name,
    upstream: new Upstream(name, settings.urls[name]),
  }));
  const checks = Object.fromEntries(probes.map(({ name, upstream }) => [name, () => upstream.isHealthy()]));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    request.headers['x-request-id'] = requestIdOf(request.headers);
    const forwarding = forwardingOf(request);
    const { basePath } = forwarding;
    const route = routeOf(withoutBasePath(request.url ?? '/', basePath), basePath, request.headers.authorization);
    request.url = route.url;
    const exchange = { service: 'web', route: patternOf(route), request, response };
    return observe(exchange, () => follow(route, request, response, forwarding));
  }

  async function follow(
    route: Route,
    request: IncomingMessage,
    response: ServerResponse,
    forwarding: Forwarding,
  ): Promise<void> {
    if (route.to === 'service') return proxies.get(route.service)?.pass(request, response, forwarding);
    if (route.to === 'nowhere') throw notFound();
    if (request.method !== 'GET' && request.method !== 'HEAD') throw methodNotAllowed(request.method);
    if (route.to === 'app') return app(request, response, forwarding);
    if (route.to === 'version') return sendJson(response, 200, { name: 'web', version: VERSION });
    if (route.to === 'openapi' || route.to === 'reference') {
      const { serveOpenApi } = await import('./openapi/serve.ts');
      return serveOpenApi(
        route.to,
        response,
        forwarding,
        probes.map(({ upstream }) => upstream),
      );
    }
    const health = await healthReport(checks);
    sendJson(response, health.status === 'ok' ? 200 : 503, health);
  }

  function fail(response: ServerResponse, error: unknown): void {
    if (error instanceof Problem) return sendProblem(response, error);
    logger.error({ request_id: response.req.headers['x-request-id'], err: error }, 'A request failed');
    sendProblem(response, new Problem(500, 'internal_error', 'The web server failed. Its log has the cause.'));
  }

  const server = createServer(
    {
      maxHeaderSize: MAX_HEADER_BYTES,
      ...requestDeadlines(settings.clientTimeoutMs),
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    (request, response) => void answer(request, response).catch((error: unknown) => fail(response, error)),
  );
  endStalledClients(server, settings.clientTimeoutMs);
  const url = await listen(server, settings.host, settings.port, 'DOGEAR_PORT');

  async function close(): Promise<void> {
    for (const proxy of proxies.values()) proxy.endEventStreams();
    await drain(server);
    for (const proxy of proxies.values()) proxy.close();
    for (const { upstream } of probes) upstream.close();
  }
  let closing: Promise<void> | undefined;
  return { url, close: () => (closing ??= close()) };
}
