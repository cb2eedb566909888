// The vendor's protocol for market data. Every frame is a list, and one that answers the client holds one entry.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Protocol, SocketFault } from "../../../http/sockets/protocol.ts";
import { Failure, type FailureKind } from "../../../runtime/failure.ts";
import { MINUTE_MS } from "../../../trading/bars.ts";
import { MarketSession } from "./market-session.ts";

type MarketProtocol = Protocol<Schemas["MarketMessage"], Schemas["MarketFrame"]>;
type VendorError = readonly [code: Schemas["MarketError"]["code"], words: string];

const FAULTS: Readonly<Record<SocketFault | "symbol_limit" | "channel_unknown", VendorError>> = {
  not_authenticated: [401, "not authenticated"],
  already_authenticated: [403, "already authenticated"],
  auth_timeout: [404, "auth timeout"],
  symbol_limit: [405, "symbol limit exceeded"],
  slow_reader: [407, "slow client"],
  channel_unknown: [410, "invalid subscribe action for this feed"],
};

const KINDS: Readonly<Partial<Record<FailureKind, VendorError>>> = {
  invalid: [400, "invalid syntax"],
  too_large: [400, "invalid syntax"],
  unauthenticated: [402, "auth failed"],
  rate_limited: [406, "connection limit exceeded"],
  not_implemented: [409, "insufficient subscription"],
};

const FEED_DELAYS_MS: ReadonlyMap<string, number> = new Map([
  ["iex", 0],
  ["sip", 0],
  ["delayed_sip", 15 * MINUTE_MS],
]);

function errorOf({ code: fault, kind, message }: Failure): Schemas["MarketError"] {
  const [code, words] = FAULTS[fault as keyof typeof FAULTS] ?? KINDS[kind] ?? [500, "internal error"];
  // Clients show `msg` alone, and here the vendor's words would send their users to buy a plan.
  return { T: "error", code, msg: code === 409 ? `${words}: ${message}` : words, detail: message };
}

function marketProtocol(open: MarketProtocol["open"]): MarketProtocol {
  return {
    greeting: [{ T: "success", msg: "connected" }],
    welcome: [{ T: "success", msg: "authenticated" }],
    keyIn: (message) => (message.action === "auth" ? message.secret : undefined),
    failure: (failure) => [errorOf(failure)],
    forMessagePack: (frame) => frame.map((entry) => ("t" in entry ? { ...entry, t: new Date(entry.t) } : entry)),
    open,
  };
}

export const streamStocks: MarketProtocol = marketProtocol((peer) => {
  const delayMs = FEED_DELAYS_MS.get(peer.params.feed);
  if (delayMs !== undefined) return new MarketSession(peer, "us_equity", delayMs);
  throw new Failure(
    "not_implemented",
    `This server has the feeds ${[...FEED_DELAYS_MS.keys()].join(", ")}, and no other.`,
  );
});

export const streamCrypto: MarketProtocol = marketProtocol((peer) => new MarketSession(peer, "crypto"));

export const streamNewsOrOptions: MarketProtocol = marketProtocol(() => {
  throw new Failure(
    "not_implemented",
    "News and options are out of scope for this server. It streams stocks and crypto.",
  );
});
