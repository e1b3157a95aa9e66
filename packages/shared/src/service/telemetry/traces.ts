import { AsyncLocalStorage } from 'node:async_hooks';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer as SpanMaker,
} from '@opentelemetry/api';
import { setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor, type SpanProcessor } from '@opentelemetry/sdk-trace-base';
import { cameThroughWeb } from '../http/forwarded.ts';
import { createLogger } from '../logger.ts';
import type { Settings } from '../settings.ts';
import { VERSION } from '../version.ts';
import { type Exchange, instruments, statusOf, type Tracer } from './instruments.ts';

/** A collector that is down must not hold up a shutdown. */
const FLUSH_MS = 2_000;
const WARNING_INTERVAL_MS = 60_000;

/** One span for each request at each service. Automatic instrumentation would record URLs, and cannot patch a bundle. */
class ChainTracer implements Tracer {
  private readonly current = new AsyncLocalStorage<{ context: Context; response: ServerResponse } | undefined>();
  private readonly propagator = new W3CTraceContextPropagator();
  private readonly makers = new Map<string, SpanMaker>();

  constructor(
    private readonly processor: SpanProcessor,
    private readonly alone: string | undefined,
  ) {}

  trace<Result>({ service, route, request, response }: Exchange, handle: () => Result): Result {
    const { method, headers } = request;
    // The services' own routine calls would drown the traces of users' requests.
    if (service !== 'web' && !headers.traceparent && !cameThroughWeb(request)) {
      return this.current.run(undefined, handle);
    }
    const parent = this.propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
    const attributes = {
      'http.request.method': method,
      'http.route': route,
      'dogear.request_id': headers['x-request-id'],
    };
    const span = this.makerFor(service).startSpan(`${method} ${route}`, { kind: SpanKind.SERVER, attributes }, parent);
    response.on('close', () => {
      const status = statusOf(response);
      span.setAttribute('http.response.status_code', status);
      if (status >= 500) span.setAttribute('error.type', String(status)).setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    });
    const context = trace.setSpan(parent, span);
    // Web's proxy passes on the request's own headers.
    if (service === 'web') this.propagator.inject(context, headers, defaultTextMapSetter);
    return this.current.run({ context, response }, handle);
  }

  headers(): OutgoingHttpHeaders {
    const headers = {};
    const current = this.current.getStore();
    // What follows the answer, such as an event stream's checks of its token, would make a trace without end.
    if (current && !current.response.headersSent)
      this.propagator.inject(current.context, headers, defaultTextMapSetter);
    return headers;
  }

  /** Each service is a resource of its own, also when they share a process. */
  private makerFor(service: string): SpanMaker {
    let maker = this.makers.get(service);
    if (maker) return maker;
    const given = detectResources({ detectors: [envDetector] });
    const givenName = given.attributes['service.name']?.toString();
    const name = this.alone && givenName ? givenName : `${givenName ?? 'dogear'}-${service}`;
    const resource = defaultResource()
      .merge(resourceFromAttributes({ 'service.version': VERSION }))
      .merge(given)
      .merge(resourceFromAttributes({ 'service.name': name }));
    maker = new BasicTracerProvider({ resource, spanProcessors: [this.processor] }).getTracer('dogear', VERSION);
    this.makers.set(service, maker);
    return maker;
  }
}

/** The SDK reads the endpoint, headers, sampler and batching from the environment by itself. */
export async function sendTraces(
  protocol: 'http/protobuf' | 'http/json',
  settings: Settings,
  alone: string | undefined,
): Promise<() => Promise<void>> {
  const { OTLPTraceExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-trace-otlp-http')
    : import('@opentelemetry/exporter-trace-otlp-proto'));
  const processor = new BatchSpanProcessor(new OTLPTraceExporter());
  instruments.tracer = new ChainTracer(processor, alone);

  const logger = createLogger(settings, 'traces');
  let warnedAt = -Infinity;
  const warn = (error: unknown): void => {
    if (performance.now() - warnedAt < WARNING_INTERVAL_MS) return;
    warnedAt = performance.now();
    logger.warn({ err: error }, 'Traces could not be sent');
  };
  setGlobalErrorHandler(warn);
  return () => Promise.race([processor.shutdown().catch(warn), sleep(FLUSH_MS)]);
}
