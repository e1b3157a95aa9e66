import { StartupError } from '../../startup-error.ts';
import type { Settings } from '../settings.ts';

type Environment = Record<string, string | undefined>;
type Stop = () => Promise<void>;

const PROTOCOLS = ['http/protobuf', 'http/json'] as const;
type TraceProtocol = (typeof PROTOCOLS)[number];

/** How traces are to be sent, by OpenTelemetry's own variables. Unlike its default, none are sent unasked. */
export function traceProtocolOf(environment: Environment): TraceProtocol | undefined {
  const read = (name: string): string | undefined => environment[`OTEL_${name}`]?.trim().toLowerCase() || undefined;
  const exporter = read('TRACES_EXPORTER');
  if (read('SDK_DISABLED') === 'true' || exporter === 'none') return undefined;
  if (!(exporter ?? read('EXPORTER_OTLP_TRACES_ENDPOINT') ?? read('EXPORTER_OTLP_ENDPOINT'))) return undefined;
  if (exporter && exporter !== 'otlp') {
    throw new StartupError('OTEL_TRACES_EXPORTER is not valid: set it to "otlp" or "none".');
  }
  const own = (suffix: string): string =>
    read(`EXPORTER_OTLP_TRACES_${suffix}`) ? `EXPORTER_OTLP_TRACES_${suffix}` : `EXPORTER_OTLP_${suffix}`;
  // The SDK would pass over a bad address, and send to its default one.
  const endpoint = read(own('ENDPOINT'));
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint))) {
    throw new StartupError(`OTEL_${own('ENDPOINT')} is not valid: set it to an address such as http://localhost:4318.`);
  }
  const protocol = PROTOCOLS.find((each) => each === (read(own('PROTOCOL')) ?? PROTOCOLS[0]));
  if (protocol) return protocol;
  throw new StartupError(`OTEL_${own('PROTOCOL')} is not valid: set it to "${PROTOCOLS.join('" or "')}".`);
}

/** Call it before the services start. `alone` names the service if the process runs only one. */
export async function startTelemetry(settings: Settings, alone: string | undefined): Promise<Stop> {
  const protocol = traceProtocolOf(process.env);
  const stopMetrics = settings.metrics && (await (await import('./metrics.ts')).serveMetrics(settings.metrics));
  const stopTraces = protocol && (await (await import('./traces.ts')).sendTraces(protocol, settings, alone));
  return async () => {
    await Promise.all([stopMetrics?.(), stopTraces?.()]);
  };
}
