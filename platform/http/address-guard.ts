import ipaddr from 'ipaddr.js';

/** An address, or a block such as `10.0.0.0/8`. */
export function isAddressOrBlock(text: string): boolean {
  return ipaddr.isValidCIDR(text) || ipaddr.isValid(text);
}

/** Only the public internet passes, apart from the blocks that the operator allows. */
export function isAllowedAddress(text: string, allowed: readonly string[]): boolean {
  if (!ipaddr.isValid(text)) return false;
  // Unwraps IPv4 written as IPv6, so that ::ffff:10.0.0.1 is judged as 10.0.0.1.
  const address = ipaddr.process(text);
  const isGlobal = address.kind() === 'ipv4' || address.match(ipaddr.parseCIDR('2000::/3'));
  if (isGlobal && address.range() === 'unicast') return true;

  return allowed.some((entry) => {
    if (!ipaddr.isValidCIDR(entry)) return ipaddr.process(entry).toString() === address.toString();
    const block = ipaddr.parseCIDR(entry);
    return block[0].kind() === address.kind() && address.match(block);
  });
}
