import type { IncomingMessage } from 'node:http';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from '../logger.ts';
import { Problem } from '../problem.ts';
import { requestIdOf } from '../request-id.ts';
import { MAX_HEADER_BYTES } from '../server.ts';
import { instruments, observe } from '../telemetry/instruments.ts';
import { parseBody } from './body.ts';
import { preferredType } from './negotiation.ts';
import { describeRequest, notFound, sendProblem } from './problem.filter.ts';
import { marksOf } from './route-markers.ts';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
const JSON_ONLY = ['application/json'];
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+\s*(?:;|$)/;

function noRoute({ server, url, method }: FastifyRequest): Problem {
  const allow = METHODS.filter((other) => server.findRoute({ method: other, url })).join(', ');
  if (!allow) return notFound();
  return new Problem(405, 'method_not_allowed', `This address takes ${allow}, not ${method}.`, { headers: { allow } });
}

/** What can be refused from the request's head alone, before its body is read. */
function screen(request: FastifyRequest): Problem | undefined {
  if (request.is404) return noRoute(request);
  const { headers } = request.raw;
  const { produces = JSON_ONLY, rawBody } = marksOf(request);
  // Fastify refuses a malformed content type, even where any will do.
  if (rawBody && !MEDIA_TYPE.test(headers['content-type'] ?? '')) delete headers['content-type'];
  if (produces.length === 0 || preferredType(headers.accept, produces)) return undefined;
  return new Problem(406, 'not_acceptable', `The Accept header must allow ${produces.join(' or ')}.`);
}

/** Fastify, set up to keep Dogear's HTTP conventions. */
export function createAdapter(service: string, logger: Logger): FastifyAdapter {
  const adapter = new FastifyAdapter({
    skipMiddie: true,
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: MAX_HEADER_BYTES },
    genReqId: ({ headers }: IncomingMessage) => requestIdOf(headers),
    frameworkErrors: (_error: Error, _request: FastifyRequest, reply: FastifyReply) =>
      sendProblem(reply, new Problem(400, 'malformed_url', 'The path is malformed: check its percent-escapes.')),
  });

  const fastify = adapter.getInstance<FastifyInstance>();
  fastify.decorateRequest('caller', undefined);
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', parseBody);
  if (instruments.meter || instruments.tracer) {
    fastify.addHook('onRequest', ({ routeOptions, raw }, reply, done) =>
      observe({ service, route: routeOptions.url ?? 'unknown', request: raw, response: reply.raw }, done),
    );
  }
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.header('x-request-id', request.id).header('cache-control', 'no-store');
    done(screen(request));
  });
  if (logger.isLevelEnabled('debug')) {
    fastify.addHook('onResponse', (request, reply, done) => {
      logger.debug({ ...describeRequest(request), status: reply.statusCode, ms: reply.elapsedTime }, 'Answered');
      done();
    });
  }
  return adapter;
}
