import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { drain, listen } from '../server.ts';
import { VERSION } from '../version.ts';
import { type Exchange, instruments, type JobOutcome, type Meter, statusOf } from './instruments.ts';

const LATENCY_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];
const EVENTS_PATH = '/bookmarks/events';
/** The other metrics matter most while the database hangs. */
const QUERY_PATIENCE_MS = 1_000;

class PrometheusMeter implements Meter {
  readonly registry = new Registry();
  private readonly registers = [this.registry];
  private readonly openCounts: (() => void)[] = [];

  private readonly requests = new Counter({
    name: 'dogear_http_requests_total',
    help: 'Requests that have ended.',
    labelNames: ['service', 'method', 'route', 'status'],
    registers: this.registers,
  });
  private readonly latency = new Histogram({
    name: 'dogear_http_request_duration_seconds',
    help: 'From the head of a request to the end of its answer. Event streams are left out.',
    labelNames: ['service', 'method', 'route'],
    buckets: LATENCY_SECONDS,
    registers: this.registers,
  });
  private readonly refusals = new Counter({
    name: 'dogear_refusals_total',
    help: 'Requests refused by a limit on load, or ended because the client was too slow.',
    labelNames: ['code', 'limit'],
    registers: this.registers,
  });
  private readonly open = new Gauge({
    name: 'dogear_open',
    help: 'Requests, event streams, import uploads and exports under way.',
    labelNames: ['service', 'kind'],
    collect: (): void => this.openCounts.forEach((set) => set()),
    registers: this.registers,
  });
  private readonly runningJobs = new Gauge({
    name: 'dogear_jobs_running',
    help: 'Background jobs that this process is running.',
    labelNames: ['kind'],
    registers: this.registers,
  });
  private readonly jobRuns = new Counter({
    name: 'dogear_job_runs_total',
    help: 'Runs of background jobs that have ended.',
    labelNames: ['kind', 'outcome'],
    registers: this.registers,
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
    const build = { name: 'dogear_build_info', help: 'The version of Dogear.', labelNames: ['version'] };
    new Gauge({ ...build, registers: this.registers }).set({ version: VERSION }, 1);
  }

  measure({ service, route, request: { method, url }, response }: Exchange): void {
    const began = performance.now();
    response.on('close', () => {
      this.requests.inc({ service, method, route, status: statusOf(response) });
      if (url?.startsWith(EVENTS_PATH)) return;
      this.latency.observe({ service, method, route }, (performance.now() - began) / 1_000);
    });
  }

  refused(code: string, limit: string): void {
    this.refusals.inc({ code, limit });
  }

  watchOpen(service: string, kind: string, count: () => number): void {
    this.openCounts.push(() => this.open.set({ service, kind }, count()));
  }

  watchDueJobs(count: () => Promise<number>): void {
    const due: Gauge = new Gauge({
      name: 'dogear_jobs_due',
      help: 'Background jobs that wait for a worker of any instance.',
      async collect(): Promise<void> {
        const known = await Promise.race([count().catch(() => undefined), sleep(QUERY_PATIENCE_MS)]);
        if (known === undefined) due.remove({});
        else due.set(known);
      },
      registers: this.registers,
    });
  }

  jobBegan(kind: string): (outcome: JobOutcome) => void {
    this.runningJobs.inc({ kind });
    return (outcome) => {
      this.runningJobs.dec({ kind });
      this.jobRuns.inc({ kind, outcome });
    };
  }
}

/** On a port of their own, so that no proxy in front of web can make them public by mistake. */
export async function serveMetrics({ host, port }: { host: string; port: number }): Promise<() => Promise<void>> {
  const meter = new PrometheusMeter();
  const { registry } = meter;
  const server = createServer(({ url = '' }, response) => {
    if (!/^\/metrics\/?(?:\?|$)/.test(url)) return void response.writeHead(404).end('The metrics are at /metrics.\n');
    registry.metrics().then(
      (text) => response.writeHead(200, { 'content-type': registry.contentType }).end(text),
      (error: unknown) => response.writeHead(500).end(`${String(error)}\n`),
    );
  });
  await listen(server, host, port, 'DOGEAR_METRICS_PORT', 'DOGEAR_METRICS_HOST');
  instruments.meter = meter;
  return () => drain(server);
}
