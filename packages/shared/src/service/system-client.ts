import * as z from 'zod';
import { type OwnerStanding, ownerStandingSchema } from '../contracts/profiles.ts';
import { serviceSecret } from './access/service-secret.ts';
import { unavailable } from './problem.ts';
import type { ServiceName, Settings } from './settings.ts';
import { Upstream } from './upstream.ts';

const grantSchema = z.object({ access_token: z.string(), expires_in: z.number() });

/** Calls another service's `/internal` routes, with a system token that it gets from auth and keeps fresh. */
export class SystemClient {
  private readonly auth: Upstream;
  private readonly target: Upstream;
  private held: { token: string; renewAt: number } | undefined;

  constructor(
    private readonly self: ServiceName,
    target: ServiceName,
    private readonly settings: Settings,
  ) {
    this.auth = new Upstream('auth', settings.urls.auth);
    this.target = new Upstream(target, settings.urls[target]);
  }

  /** Resolves to the body of a successful answer. */
  async call(method: 'GET' | 'DELETE', path: string): Promise<string> {
    const wasHeld = this.held !== undefined;
    const headers = { authorization: `Bearer ${await this.token()}` };
    const { status, body } = await this.target.send({ method, path, headers });
    if (status === 401) {
      this.held = undefined;
      // It expires early when auth's clock is set forward.
      if (wasHeld) return this.call(method, path);
    }
    if (status >= 300) throw new Error(`${method} ${path} answered ${status}`);
    return body;
  }

  /** `id` is what the target knows the user by. */
  async standingOf(id: string): Promise<OwnerStanding> {
    try {
      return ownerStandingSchema.parse(
        JSON.parse(await this.call('GET', `/internal/standing/${encodeURIComponent(id)}`)),
      );
    } catch (cause) {
      throw unavailable('upstream_unavailable', 'Accounts cannot be checked just now. Try again shortly.', cause);
    }
  }

  close(): void {
    this.auth.close();
    this.target.close();
  }

  private async token(): Promise<string> {
    if (this.held && performance.now() < this.held.renewAt) return this.held.token;
    const form = {
      grant_type: 'client_credentials',
      client_id: this.self,
      client_secret: serviceSecret(this.settings),
    };
    const { status, body } = await this.auth.send({
      method: 'POST',
      path: '/auth/oauth/token',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams(form).toString(),
    });
    if (body.includes('"invalid_client"')) {
      throw new Error(`Auth and ${this.self} have different secrets: set DOGEAR_SERVICE_SECRET to one value for both.`);
    }
    if (status !== 200) throw new Error(`Auth answered ${status} to the request for a system token.`);
    const { access_token: token, expires_in } = grantSchema.parse(JSON.parse(body));
    this.held = { token, renewAt: performance.now() + (expires_in * 1000) / 2 };
    return token;
  }
}
