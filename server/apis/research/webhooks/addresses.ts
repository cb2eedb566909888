// Keeps webhooks away from the network that the server itself is on.
import { lookup } from "node:dns";
import type { LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import type { Settings } from "../../../runtime/context.ts";

const GLOBAL_IPV6: [ipaddr.IPv6, number] = ipaddr.IPv6.parseCIDR("2000::/3");

export const PRIVATE_ADVICE = "the operator can allow those with TRADEFLOOR_WEBHOOKS_ALLOW_PRIVATE=1";

export class PrivateAddress extends Error {
  constructor() {
    super(`The receiver has a private address; ${PRIVATE_ADVICE}.`);
  }
}

export function allowsPrivate(settings: Settings): boolean {
  return ["1", "true"].includes(settings.TRADEFLOOR_WEBHOOKS_ALLOW_PRIVATE ?? "");
}

export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6));
}

/** A socket does no lookup for an address that is written out, so the URL itself must be checked. */
export function holdsPrivateAddress({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, "");
  return ipaddr.isValid(host) && !isPublicAddress(host);
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
export const lookupPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) done(error, "");
    else if (!addresses.every(({ address }) => isPublicAddress(address))) done(new PrivateAddress(), "");
    else if (options.all) done(null, addresses);
    else done(null, addresses[0].address, addresses[0].family);
  });
};
