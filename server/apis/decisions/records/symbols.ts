import type { Context } from "../../../runtime/context.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import { refusal } from "../dialect.ts";

export async function listingOf(context: Context, symbol: string): Promise<Listing> {
  const listing = await findSymbol(context, symbol, ["USStock", "Crypto", "Forex", "Futures"]);
  if (listing) return listing;
  const suggestion = "Use a ticker such as AAPL or BTCUSDT, or have the operator import this symbol's candles.";
  throw refusal("invalid", "INVALID_SYMBOL", `The market has no symbol ${JSON.stringify(symbol)}.`, suggestion);
}
