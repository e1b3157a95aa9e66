import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Whether Dogear may connect to `address`, which is what `host` stands for. */
export type AddressRule = (host: string, address: string) => boolean;

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

/** The IPv4 address that a mapped or NAT64 address leads to. A host that has only IPv6 reaches most sites this way. */
function destination(address: Address): Address {
  const carriesIPv4 = address instanceof ipaddr.IPv6 && (address.isIPv4MappedAddress() || address.match(NAT64));
  return carriesIPv4 ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

// Tunnels (6to4, Teredo) have ranges of their own, so they are not `unicast`, whatever they lead to.
const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6));

const plainName = (host: string): string => host.toLowerCase().replace(/\.$/, '');

function asRange(entry: string): [Address, number] | undefined {
  if (entry.includes('/')) return ipaddr.parseCIDR(entry);
  if (!ipaddr.isValid(entry)) return undefined;
  const address = destination(ipaddr.parse(entry));
  return [address, address instanceof ipaddr.IPv4 ? 32 : 128];
}

/** Public addresses, and what `allowed` lists: host names, addresses and CIDR ranges. */
export function addressRule(allowed: readonly string[]): AddressRule {
  const ranges = allowed.map(asRange).filter((range) => range !== undefined);
  const names = new Set(allowed.map(plainName));
  return (host, text) => {
    if (names.has(plainName(host))) return true;
    if (!ipaddr.isValid(text)) return false;
    const address = destination(ipaddr.parse(text));
    return isPublic(address) || ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
  };
}
