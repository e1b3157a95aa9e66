import { type ArgumentsHost, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DiskFullError, StorageUnavailableError } from '../../storage/index.ts';
import type { Logger } from '../logger.ts';
import { Problem, PROBLEM_CONTENT_TYPE, unavailable } from '../problem.ts';
import { unsupportedType } from './body.ts';
import { marksOf } from './route-markers.ts';

const OUTAGE_LOG_INTERVAL_MS = 1_000;

export const notFound = (): Problem => new Problem(404, 'not_found', 'There is nothing at this address.');

const diskFull = (what: string, cause: unknown): Problem =>
  unavailable('disk_full', `${what} Try again when there is room.`, cause);

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof DiskFullError) return diskFull(error.message, error);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOSPC') {
    return diskFull("The server's temporary folder is full.", error);
  }
  if (error instanceof StorageUnavailableError) {
    return unavailable('storage_unavailable', 'The database is not available. Try again shortly.', error);
  }
  // What Nest and Fastify refuse by themselves.
  if (error instanceof HttpException && error.getStatus() < 500) {
    const status = error.getStatus();
    if (status === 404) return notFound();
    return status === 415 ? unsupportedType() : new Problem(status, 'bad_request', error.message);
  }
  return new Problem(500, 'internal_error', 'Something went wrong in Dogear. Its log has the cause.', { cause: error });
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const answer = marksOf(reply.request).errorsAs?.(problem, reply.request);
  // The first two describe the answer that was not given. Fastify sets the third after a refused body, but closing
  // on a client that is still sending would reset the connection before it has read why.
  for (const header of ['content-disposition', 'etag', 'connection']) reply.removeHeader(header);
  void reply
    .status(answer?.status ?? problem.status)
    .headers({ ...problem.headers, ...answer?.headers, 'cache-control': 'no-store', 'x-request-id': reply.request.id })
    .type(answer ? 'application/json' : PROBLEM_CONTENT_TYPE)
    .send(JSON.stringify(answer?.body ?? problem.toDocument()));
}

/** The one exit for every error. */
export class ProblemFilter implements ExceptionFilter {
  private outageLoggedAt = -Infinity;

  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const problem = asProblem(error);
    if (problem.status >= 500) this.log(problem, reply.request);
    // A broken connection is the only way left to say that a streamed answer is incomplete.
    if (reply.raw.headersSent) reply.raw.destroy();
    else sendProblem(reply, problem);
  }

  private log({ status, code, cause, message }: Problem, request: FastifyRequest): void {
    const entry = { ...describeRequest(request), code, err: cause };
    if (status !== 503) return this.logger.error(entry, message);
    // An outage fails every request alike, and a line for each would fill the disk.
    if (performance.now() - this.outageLoggedAt < OUTAGE_LOG_INTERVAL_MS) return;
    this.outageLoggedAt = performance.now();
    this.logger.warn(entry, message);
  }
}

/** Names the route's pattern and not the URL, whose path and query hold what users typed. */
export const describeRequest = (request: FastifyRequest): object => ({
  request_id: request.id,
  method: request.method,
  route: request.routeOptions.url,
});
