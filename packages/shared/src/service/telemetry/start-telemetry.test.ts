import { expect, it } from 'vitest';
import { traceProtocolOf } from './start-telemetry.ts';

const ENDPOINT = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.example:4318' };

it.each([
  [{}, undefined],
  [{ OTEL_SERVICE_NAME: 'links', OTEL_EXPORTER_OTLP_ENDPOINT: ' ' }, undefined],
  [{ ...ENDPOINT, OTEL_SDK_DISABLED: 'TRUE' }, undefined],
  [{ ...ENDPOINT, OTEL_TRACES_EXPORTER: 'none' }, undefined],
  [ENDPOINT, 'http/protobuf'],
  [{ OTEL_TRACES_EXPORTER: 'otlp' }, 'http/protobuf'],
  [{ ...ENDPOINT, OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc', OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'http/json' }, 'http/json'],
])('reads %j as %s', (environment, protocol) => {
  expect(traceProtocolOf(environment)).toBe(protocol);
});

it.each([
  ['OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc'],
  ['OTEL_TRACES_EXPORTER', 'zipkin'],
  ['OTEL_EXPORTER_OTLP_TRACES_ENDPOINT', 'collector.example:4318'],
])('names %s when it is %s', (name, value) => {
  expect(() => traceProtocolOf({ ...ENDPOINT, [name]: value })).toThrow(`${name} is not valid`);
});
