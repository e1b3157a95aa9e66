import type { FastifyReply, FastifyRequest } from 'fastify';
import { CallerAddresses } from '../http/caller-addresses.ts';
import { cameThroughWeb } from '../http/forwarded.ts';
import { marksOf } from '../http/route-markers.ts';
import type { ServiceName, Settings } from '../settings.ts';
import { instruments } from '../telemetry/instruments.ts';
import { type Occupancy, type Rate, rateLimited } from './limits.ts';
import { type Place, Places } from './places.ts';
import { RateLimit } from './rate-limit.ts';

/** Keeps one service within its limits on load. They count what this instance sees, so they cost no query. */
export class Admission {
  private readonly addresses: CallerAddresses;
  private readonly rates: Record<Rate, RateLimit>;
  private readonly places: Record<Occupancy, Places>;

  constructor(name: ServiceName, settings: Settings) {
    const { perMinute, atOnce } = settings.limits;
    this.addresses = new CallerAddresses(settings);
    this.rates = {
      user: new RateLimit(perMinute.user),
      address: new RateLimit(perMinute.address),
      signup: new RateLimit(perMinute.signup),
    };
    this.places = {
      requests: new Places('requests', atOnce.requests),
      streams: new Places('streams', atOnce.streams),
      imports: new Places('imports', atOnce.imports),
      exports: new Places('exports', atOnce.exports),
    };
    for (const [kind, places] of Object.entries(this.places)) {
      if (kind === 'requests' || name === 'bookmarks') instruments.meter?.watchOpen(name, kind, () => places.taken);
    }
  }

  /** A call down the chain gets no place: the request that it serves was counted where it came in. */
  enter({ request, raw }: FastifyReply): Place | undefined {
    return cameThroughWeb(request) ? this.places[marksOf(request).occupies ?? 'requests'].take(raw) : undefined;
  }

  admitUser(place: Place, user: string): void {
    this.count('user', user);
    place.assignTo(user);
  }

  admitVisitor(place: Place, request: FastifyRequest): void {
    const address = this.addresses.of(request);
    this.count(marksOf(request).signsUp ? 'signup' : 'address', address);
    place.assignTo(`address ${address}`);
  }

  private count(rate: Rate, party: string): void {
    const limit = this.rates[rate];
    const waitMs = limit.take(party);
    if (waitMs > 0) throw rateLimited(rate, limit.perMinute, waitMs);
  }
}
