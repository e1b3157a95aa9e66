import { STATUS_CODES } from 'node:http';
import type { ProblemDocument } from '../contracts/problems.ts';

export const PROBLEM_CONTENT_TYPE = 'application/problem+json; charset=utf-8';

const RETRY_AFTER_SECONDS = 2;

interface ProblemOptions {
  headers?: Record<string, string>;
  /** Further members of the document, such as `errors`. */
  extensions?: Record<string, unknown>;
  /** For the log only. */
  cause?: unknown;
}

/** A refusal that the caller may see. Anything else that is thrown becomes a plain 500. */
export class Problem extends Error {
  override readonly name: string = 'Problem';
  readonly status: number;
  readonly code: string;
  readonly headers: Record<string, string>;
  private readonly extensions: Record<string, unknown> | undefined;

  constructor(status: number, code: string, detail: string, { headers, extensions, cause }: ProblemOptions = {}) {
    super(detail, { cause });
    this.status = status;
    this.code = code;
    // RFC 9110 §15.5.2: every 401 carries a challenge.
    this.headers = { ...(status === 401 && { 'www-authenticate': 'Bearer realm="dogear"' }) };
    for (const [name, value] of Object.entries(headers ?? {})) this.headers[name.toLowerCase()] = value;
    this.extensions = extensions;
  }

  toDocument(): ProblemDocument {
    return {
      type: 'about:blank',
      title: STATUS_CODES[this.status] ?? 'Error',
      status: this.status,
      code: this.code,
      detail: this.message,
      ...this.extensions,
    };
  }
}

export const unavailable = (code: string, detail: string, cause?: unknown): Problem =>
  new Problem(503, code, detail, { headers: { 'retry-after': String(RETRY_AFTER_SECONDS) }, cause });

export const isUnauthenticated = (error: unknown): boolean => error instanceof Problem && error.status === 401;
