import { hash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import type { Authenticator, ScopedCaller } from '../access/authenticator.ts';
import { LEASE_MS } from '../access/lease.ts';
import { CallerAddresses } from '../http/caller-addresses.ts';
import { cameThroughWeb } from '../http/forwarded.ts';
import { marksOf } from '../http/route-markers.ts';
import { isUnauthenticated } from '../problem.ts';
import type { ServiceName, Settings } from '../settings.ts';
import { instruments } from '../telemetry/instruments.ts';
import { type Occupancy, type Rate, rateLimited } from './limits.ts';
import { Places } from './places.ts';
import { RateLimit } from './rate-limit.ts';
import { RequestTurns } from './request-turns.ts';
import { TokenChecks } from './token-checks.ts';

/** However low the limit on requests: in a small room, a few bad tokens would leave no place for a new good one. */
const LEAST_ROOM_FOR_CHECKS = 8_000;

/**
 * Keeps one service within its limits on load. They count what this instance sees, so they cost no query.
 * A call down the chain is not counted: the request that it serves was counted where it came in.
 */
export class Admission {
  private readonly addresses: CallerAddresses;
  private readonly rates: Record<Rate, RateLimit>;
  private readonly places: Record<Occupancy, Places>;
  private readonly tokens: TokenChecks;
  private readonly turns: RequestTurns | undefined;

  constructor(
    name: ServiceName,
    settings: Settings,
    private readonly authenticator: Authenticator,
  ) {
    const { perMinute, atOnce } = settings.limits;
    this.addresses = new CallerAddresses(settings);
    this.rates = {
      user: new RateLimit(perMinute.user),
      address: new RateLimit(perMinute.address),
      signup: new RateLimit(perMinute.signup),
      // Apart, so that bad tokens do not keep others at their address from signing in.
      bad_token: new RateLimit(perMinute.address),
    };
    this.places = {
      requests: new Places('requests', atOnce.requests),
      streams: new Places('streams', atOnce.streams),
      imports: new Places('imports', atOnce.imports),
      exports: new Places('exports', atOnce.exports),
    };
    this.tokens = new TokenChecks(Math.max(atOnce.requests, LEAST_ROOM_FOR_CHECKS));
    // Only there does the work for a request grow with a user's data.
    this.turns = name === 'bookmarks' ? new RequestTurns() : undefined;
    for (const [kind, places] of Object.entries(this.places)) {
      if (kind === 'requests' || name === 'bookmarks') instruments.meter?.watchOpen(name, kind, () => places.taken);
    }
  }

  async admitVisitor(reply: FastifyReply): Promise<void> {
    const { request } = reply;
    if (!cameThroughWeb(request)) return;
    const address = this.addresses.of(request);
    this.count(marksOf(request).signsUp ? 'signup' : 'address', address);
    const party = `address ${address}`;
    this.placesFor(reply).take(party, reply.raw);
    await this.turnFor(party, reply);
  }

  async admitUser(reply: FastifyReply, authorization: string): Promise<ScopedCaller> {
    const { request } = reply;
    const authenticate = (): Promise<ScopedCaller> => this.authenticator.authenticate(authorization, request.id);
    if (!cameThroughWeb(request)) return authenticate();

    const token = hash('sha256', authorization, 'base64');
    let checked: ScopedCaller | undefined;
    const check = async (): Promise<string> => this.authenticator.userOf((checked = await authenticate()));
    const user =
      this.tokens.userOf(token) ??
      (await this.tokens.learn(token, this.addresses.of(request), check).catch((error: unknown) => {
        if (isUnauthenticated(error)) this.countBadToken(reply);
        throw error;
      }));

    this.placesFor(reply).take(user, reply.raw);
    try {
      const caller = checked ?? (await authenticate());
      this.count('user', user);
      const checkedAt = performance.now();
      await this.turnFor(user, reply);
      // The token may have been revoked while the request waited.
      return performance.now() - checkedAt > LEASE_MS ? await authenticate() : caller;
    } catch (error) {
      // Not counted: whoever holds a token that has just expired must get the 401 that makes them renew it.
      this.tokens.forgetIfRefused(token, error);
      throw error;
    }
  }

  /** Throws a 429 in place of the 401 when the address has sent too many. */
  countBadToken({ request }: FastifyReply): void {
    if (cameThroughWeb(request)) this.count('bad_token', this.addresses.of(request));
  }

  private placesFor({ request }: FastifyReply): Places {
    return this.places[marksOf(request).occupies ?? 'requests'];
  }

  /** Streams and uploads spend their time waiting, and so need no turn. */
  private turnFor(party: string, reply: FastifyReply): Promise<void> | undefined {
    const { occupies } = marksOf(reply.request);
    return occupies === 'streams' || occupies === 'imports' ? undefined : this.turns?.wait(party, reply);
  }

  private count(rate: Rate, party: string): void {
    const limit = this.rates[rate];
    const waitMs = limit.take(party);
    if (waitMs > 0) throw rateLimited(rate, limit.perMinute, waitMs);
  }
}
