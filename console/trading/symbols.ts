import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { PlatformClient, Schemas } from "../../generated/platform/client.ts";
import { unwrap } from "../api.ts";

export type Listed = Pick<Schemas["Listing"], "market" | "symbol">;

export function useSymbols(client: PlatformClient): UseQueryResult<Schemas["Listing"][]> {
  return useQuery({ queryKey: ["symbols"], queryFn: async () => (await unwrap(client.GET("/v1/symbols"))).symbols });
}

/** Two markets may have the same symbol. */
export function keyOf({ market, symbol }: Listed): string {
  return `${market} ${symbol}`;
}

export function symbolOptions(listings: readonly Listed[]): (readonly [string, string])[] {
  return [...new Map(listings.map((listing) => [keyOf(listing), listing.symbol]))];
}
