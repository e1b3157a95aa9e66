import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

export const REQUESTS_PER_HOST = 2;
/** A shorter pause is waited out. Work that meets a longer one is put off, and frees its place. */
const SHORT_PAUSE_MS = 10_000;

export interface Turn {
  /** Someone is waiting: it goes to the front, and may be one request more than the host otherwise gets. */
  isUrgent: boolean;
  signal: AbortSignal;
}

export class HostPausedError extends Error {
  constructor(readonly until: number) {
    super('The site has asked for a pause.');
  }
}

interface Waiter {
  isUrgent: boolean;
  admit(): void;
  refuse(error: Error): void;
}

interface Line {
  running: number;
  waiters: Waiter[];
  timer?: NodeJS.Timeout;
}

/** Lets few requests at a time through to each host, in the order they came, whichever users they are for. */
@Injectable()
export class HostGate {
  private readonly lines = new Map<string, Line>();
  /** When each ends, on a clock that cannot be set back. */
  private readonly pauses = new LRUCache<string, number>({ max: 2_000 });

  pause(host: string, until: number): void {
    this.pauses.set(host, Math.max(performance.now() + until - Date.now(), this.pauses.get(host) ?? 0));
  }

  /** Throws `HostPausedError`, without running the request, while the host has asked for a long pause. */
  async pass<T>(host: string, { isUrgent, signal }: Turn, request: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const line = this.lines.get(host) ?? { running: 0, waiters: [] };
    this.lines.set(host, line);
    let leave = (): void => {};
    await new Promise<void>((admit, refuse) => {
      const waiter = { isUrgent, admit, refuse };
      leave = (): void => {
        line.waiters = line.waiters.filter((other) => other !== waiter);
        refuse(signal.reason as Error);
        this.advance(host, line);
      };
      signal.addEventListener('abort', leave);
      line.waiters.splice(isUrgent ? line.waiters.findLastIndex((other) => other.isUrgent) + 1 : Infinity, 0, waiter);
      this.advance(host, line);
    }).finally(() => signal.removeEventListener('abort', leave));
    try {
      return await request();
    } finally {
      line.running--;
      this.advance(host, line);
    }
  }

  private advance(host: string, line: Line): void {
    clearTimeout(line.timer);
    const pauseMs = (this.pauses.get(host) ?? 0) - performance.now();
    if (pauseMs > SHORT_PAUSE_MS) {
      for (const waiter of line.waiters.splice(0)) waiter.refuse(new HostPausedError(Date.now() + pauseMs));
    } else if (pauseMs > 0) {
      if (line.waiters.length > 0) line.timer = setTimeout(() => this.advance(host, line), pauseMs);
    } else {
      while (line.waiters[0] && line.running < REQUESTS_PER_HOST + Number(line.waiters[0].isUrgent)) {
        line.running++;
        line.waiters.shift()?.admit();
      }
    }
    if (line.running + line.waiters.length === 0) this.lines.delete(host);
  }
}
