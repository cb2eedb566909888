// What a token may reach beyond its scopes.
import { type RawBuilder, sql } from "kysely";
import type { HandlerContext } from "../../../http/handler.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { type ApiKey, type KeyPolicy, mintKey } from "../../../runtime/identity/keys.ts";
import { tierOf } from "../../../runtime/identity/users.ts";
import { type Listing, MARKETS, type Market, spellingsOf } from "../../../trading/market/listing.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";

export type AgentContext = HandlerContext<"key">;
export type Access = { markets: string[]; instruments: string[]; paper_only: boolean };

export const keyPolicy: KeyPolicy = {
  api: "gateway",
  scopes: ["B", "N", "R", "T", "W"],
  mint: () => mintKey("qd_agent_", 43, 8),
  maxActive: () => 500,
  defaults: (user) => ({ rateLimit: tierOf(user, "gateway") === "unlimited" ? undefined : 60 }),
};

export function accessOf(key: ApiKey): Access {
  return { markets: ["*"], instruments: ["*"], paper_only: true, ...key.attributes };
}

function allowsMarket(key: ApiKey, name: string): boolean {
  return accessOf(key).markets.some((entry) => entry === "*" || entry.toLowerCase() === name.toLowerCase());
}

export function allowedMarkets(key: ApiKey): Market[] {
  return MARKETS.filter((market) => allowsMarket(key, market));
}

/** In the market's own spelling. Undefined when all are allowed. */
function allowedSymbols(key: ApiKey, market: Market): string[] | undefined {
  const { instruments } = accessOf(key);
  return instruments.includes("*") ? undefined : instruments.flatMap((entry) => spellingsOf(market, entry));
}

export function allowsSymbol(key: ApiKey, market: Market, text: string): boolean {
  return allowedSymbols(key, market)?.includes(spellingsOf(market, text)[0]) ?? true;
}

export function checkMarket(key: ApiKey, name: string): Market {
  if (!allowsMarket(key, name)) {
    throw new Failure("forbidden", `This token may not use the market ${name}. It allows: ${accessOf(key).markets}.`);
  }
  const market = MARKETS.find((known) => known.toLowerCase() === name.toLowerCase());
  if (!market) throw invalidField("market", `must be one of ${MARKETS.join(", ")}`);
  return market;
}

export function checkAccess(key: ApiKey, place: { market: string; symbol: string | null }): Market {
  const market = checkMarket(key, place.market);
  if (place.symbol === null || allowsSymbol(key, market, place.symbol)) return market;
  throw new Failure(
    "forbidden",
    `This token may not use the instrument ${place.symbol}. GET /whoami lists those it may.`,
  );
}

export function listingFor(
  context: AgentContext,
  { market = "Crypto", symbol }: { market?: string; symbol: string },
): Promise<Listing> {
  return requireSymbol(context, symbol, checkAccess(context.caller.key, { market, symbol }));
}

/** The allowlists as a condition on the columns `market` and `symbol`. */
export function isAllowed(key: ApiKey): RawBuilder<boolean> {
  const tests = allowedMarkets(key).map((market) => {
    const symbols = allowedSymbols(key, market);
    return symbols ? sql`market = ${market} and (symbol is null or symbol = any(${symbols}))` : sql`market = ${market}`;
  });
  return sql<boolean>`(${sql.join([sql`false`, ...tests], sql` or `)})`;
}
