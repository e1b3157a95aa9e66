import type { IncomingMessage } from 'node:http';
import { Inject, Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import proxyAddress from 'proxy-addr';
import { SETTINGS } from '../injection-tokens.ts';
import type { Settings } from '../settings.ts';

/** Some proxies add the caller's port, which differs on every connection. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

/** Believes `X-Forwarded-For` from this machine, where web runs unless DOGEAR_TRUST_PROXY names another. */
@Injectable()
export class CallerAddresses {
  private readonly isTrusted: (address: string, hop: number) => boolean;

  constructor(@Inject(SETTINGS) { trustProxy }: Settings) {
    this.isTrusted = proxyAddress.compile(['loopback', ...trustProxy]);
  }

  /** What one party is taken to hold: an IPv4 address, or an IPv6 /64. All that is no address counts as one party. */
  of(request: { raw: IncomingMessage }): string {
    const address = this.exact(request);
    if (!address) return 'unknown';
    return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}/64` : address.toString();
  }

  exact({ raw }: { raw: IncomingMessage }): ipaddr.IPv4 | ipaddr.IPv6 | undefined {
    const bare = (proxyAddress(raw, this.isTrusted) ?? '').replace(WITH_PORT, '$1$2');
    return ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
  }
}
