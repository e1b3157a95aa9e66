import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';

/** One request at one service. */
export interface Exchange {
  service: string;
  /** A pattern such as `/bookmarks/:id`. Never the path, which holds share keys and what users typed. */
  route: string;
  request: IncomingMessage;
  response: ServerResponse;
}

export type JobOutcome = 'done' | 'failed' | 'interrupted';

/** Every text given here becomes a label, so it must come from a fixed set. */
export interface Meter {
  measure(exchange: Exchange): void;
  refused(code: string, limit: string): void;
  watchOpen(service: string, kind: string, count: () => number): void;
  watchDueJobs(count: () => Promise<number>): void;
  /** Returns what to call when the run has ended. */
  jobBegan(kind: string): (outcome: JobOutcome) => void;
}

export interface Tracer {
  /** Runs `handle` within the request's span. */
  trace<Result>(exchange: Exchange, handle: () => Result): Result;
  /** What makes a call to another service a part of the current request's trace. */
  headers(): OutgoingHttpHeaders;
}

/** Empty unless the settings switch them on, and only then are their libraries loaded. */
export const instruments: { meter?: Meter; tracer?: Tracer } = {};

export function observe<Result>(exchange: Exchange, handle: () => Result): Result {
  instruments.meter?.measure(exchange);
  return instruments.tracer ? instruments.tracer.trace(exchange, handle) : handle();
}

/** 499 is nginx's custom for a client that left before its answer began. */
export const statusOf = (response: ServerResponse): number => (response.headersSent ? response.statusCode : 499);
