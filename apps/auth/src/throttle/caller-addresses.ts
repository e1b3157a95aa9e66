import type { IncomingMessage } from 'node:http';
import { SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import proxyAddress from 'proxy-addr';

/** Some proxies add the caller's port, which differs on every connection. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

/** What one party is taken to hold: an IPv4 address, or an IPv6 /64. All that is no address counts as one party. */
function networkOf(text: string): string {
  const bare = text.replace(WITH_PORT, '$1$2');
  if (!ipaddr.isValid(bare)) return 'unknown';
  const address = ipaddr.process(bare);
  return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}/64` : address.toString();
}

/** Believes `X-Forwarded-For` from this machine, where web runs unless DOGEAR_TRUST_PROXY names another. */
@Injectable()
export class CallerAddresses {
  private readonly isTrusted: (address: string, hop: number) => boolean;

  constructor(@Inject(SETTINGS) { trustProxy }: Settings) {
    this.isTrusted = proxyAddress.compile(['loopback', ...trustProxy]);
  }

  of({ raw }: { raw: IncomingMessage }): string {
    return networkOf(proxyAddress(raw, this.isTrusted) ?? '');
  }
}
