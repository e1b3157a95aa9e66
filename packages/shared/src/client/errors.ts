import * as z from 'zod';
import { type FieldError, type ProblemDocument, problemSchema } from '../contracts/index.ts';

// RFC 6749 §5.2: the OAuth endpoints answer in this form rather than with a problem document.
const oauthErrorSchema = z.object({ error: z.string(), error_description: z.string().optional() });

/** The server answered, and the answer was not the one asked for. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly problem: ProblemDocument;
  readonly status: number;
  readonly code: string;
  readonly fieldErrors: FieldError[];
  /** For a 409 on saving: the bookmark that already has the URL. */
  readonly existingId: string | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(problem: ProblemDocument, options: ErrorOptions & { retryAfterSeconds?: number } = {}) {
    super(problem.detail, options);
    this.problem = problem;
    this.status = problem.status;
    this.code = problem.code;
    this.fieldErrors = problem.errors ?? [];
    this.existingId = problem.existing_id;
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}

/** No whole answer came. The request may or may not have taken effect. */
export class NetworkError extends Error {
  override readonly name = 'NetworkError';

  constructor(origin: string, options?: ErrorOptions) {
    super(`Could not reach Dogear at ${origin}.`, options);
  }
}

const problemFor = (response: Response, code: string, detail: string): ProblemDocument => ({
  type: 'about:blank',
  title: response.statusText,
  status: response.status,
  code,
  detail,
});

/** For an answer that Dogear did not write: a proxy's error page, or another site at the address. */
export const unexpectedProblem = (response: Response): ProblemDocument =>
  problemFor(response, 'unexpected_response', `The server gave an unexpected answer (HTTP ${response.status}).`);

function readProblem(response: Response, body: unknown): ProblemDocument {
  const problem = problemSchema.safeParse(body).data;
  if (problem) return problem;
  const oauth = oauthErrorSchema.safeParse(body).data;
  return oauth
    ? problemFor(response, oauth.error, oauth.error_description ?? oauth.error)
    : unexpectedProblem(response);
}

function readRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

export async function readApiError(response: Response): Promise<ApiError> {
  const body: unknown = await response.json().catch(() => undefined);
  return new ApiError(readProblem(response, body), {
    retryAfterSeconds: readRetryAfter(response.headers.get('retry-after')),
  });
}
