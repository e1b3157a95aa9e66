import { randomBytes } from 'node:crypto';
import type { Tokens } from '@dogear/shared/contracts';
import { Problem, publicOrigin, publicPath, SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { SecretsStore } from '../secrets/secrets.store.ts';
import { type IssuedTokens, SESSION_SECONDS } from './sessions.service.ts';

/** Keeps a browser's refresh token where its scripts cannot read it. */
@Injectable()
export class RefreshCookie implements OnModuleInit {
  private name!: string;

  constructor(
    private readonly secrets: SecretsStore,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    // Browsers share cookies among a host's ports, so two Dogears on one host need two names.
    this.name = `dogear_${await this.secrets.obtain('cookie-name', () => randomBytes(4).toString('hex'))}`;
  }

  /** SameSite is not enough: it lets in other ports and sibling subdomains. */
  assertSameOrigin(request: FastifyRequest): void {
    const { origin, 'sec-fetch-site': site } = request.headers;
    // Browsers send Sec-Fetch-Site only over https and to localhost. What sends neither header is no browser.
    const isOwn = site ? site === 'same-origin' : origin === undefined || this.ownOrigins(request).includes(origin);
    if (isOwn) return;
    throw new Problem(
      403,
      'cross_origin',
      'The request comes from another site. If Dogear is behind a proxy, set DOGEAR_PUBLIC_URL to its address.',
    );
  }

  read(request: FastifyRequest): string | undefined {
    this.assertSameOrigin(request);
    return parse(request.headers.cookie ?? '')[this.name];
  }

  /** Moves the refresh token into the cookie, and returns what is left for the body. */
  keep(reply: FastifyReply, { refresh_token, ...rest }: IssuedTokens): Tokens {
    this.write(reply, refresh_token, SESSION_SECONDS);
    return rest;
  }

  clear(reply: FastifyReply): void {
    this.write(reply, '', 0);
  }

  private ownOrigins(request: FastifyRequest): string[] {
    const { publicUrl, publicUrlIsSet } = this.settings;
    return [publicOrigin(request), ...(publicUrlIsSet ? [new URL(publicUrl).origin] : [])];
  }

  private write(reply: FastifyReply, value: string, maxAge: number): void {
    const { request } = reply;
    // Not always: over plain http, as on a home network, browsers drop a Secure cookie.
    const secure = [publicOrigin(request), request.headers.origin].some((origin) => origin?.startsWith('https:'));
    const path = publicPath(request, '/auth');
    const cookie = serialize(this.name, value, { httpOnly: true, sameSite: 'strict', secure, path, maxAge });
    void reply.header('set-cookie', cookie);
  }
}
