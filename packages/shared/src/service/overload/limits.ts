import { formatCount } from '../../contracts/limits.ts';
import { Problem } from '../problem.ts';
import { instruments } from '../telemetry/instruments.ts';

/** What a request occupies until its answer has ended. */
export type Occupancy = 'requests' | 'streams' | 'imports' | 'exports';
/** What is counted by the minute. */
export type Rate = 'user' | 'address' | 'signup' | 'bad_token';

export interface LoadLimits {
  /** Bad tokens have an allowance of their own, as large as that of `address`. */
  perMinute: Record<Exclude<Rate, 'bad_token'>, number>;
  atOnce: Record<Occupancy, number>;
}

/** One user may take a quarter, so that there is always room for others. */
export const userShareOf = (total: number): number => Math.ceil(total / 4);

const NOUNS: Record<Occupancy, string> = {
  requests: 'requests',
  streams: 'event streams',
  imports: 'imports',
  exports: 'exports',
};
const RATES: Record<Rate, string> = {
  user: 'requests a minute for one user',
  address: 'requests a minute without a token from one address',
  signup: 'sign-ups and app registrations a minute from one address',
  bad_token: 'requests a minute with a missing or bad token from one address',
};

function refusal(status: number, code: string, limit: string, detail: string, seconds: number): Problem {
  instruments.meter?.refused(code, limit);
  return new Problem(status, code, detail, { headers: { 'retry-after': String(seconds) } });
}

const waitFor = (kind: Occupancy): number => (kind === 'requests' ? 1 : 5);

export function rateLimited(rate: Rate, limit: number, waitMs: number): Problem {
  const detail = `This is over the limit of ${formatCount(limit)} ${RATES[rate]}. Try again shortly.`;
  return refusal(429, 'rate_limited', rate, detail, Math.ceil(waitMs / 1_000));
}

export function tooManyAtOnce(kind: Occupancy, limit: number): Problem {
  const detail = `You are at the limit of ${NOUNS[kind]} at once, which is ${formatCount(limit)}. Try again when one has ended.`;
  return refusal(429, 'too_many_at_once', kind, detail, waitFor(kind));
}

export const waitedTooLong = (): Problem =>
  refusal(429, 'too_many_at_once', 'turns', 'Too many of your requests are waiting. Send fewer at once.', 1);

export const clientLeft = (): Problem => new Problem(499, 'client_left', 'The client did not wait for the answer.');

export const serverBusy = (kind: Occupancy): Problem =>
  refusal(503, 'server_busy', kind, `Dogear is busy with too many ${NOUNS[kind]}. Try again shortly.`, waitFor(kind));
