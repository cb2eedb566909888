import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import { MINUTE_MS } from "../../../trading/bars.ts";
import type { Quote } from "../../../trading/market/load.ts";
import { warning } from "../dialect.ts";
import { isFarFromMarket } from "./grading.ts";

export function priceWarnings(quote: Quote | undefined, now: Date, statedPrice?: number): Schemas["Warning"][] {
  const advice = "If the market has traded since, import newer candles; without prices a call is not graded.";
  if (!quote) return [warning("PRICE_DATA_STALE", "The market has no price for this symbol yet.", advice)];
  const warnings: Schemas["Warning"][] = [];
  if (now.getTime() - quote.closedAtMs > 30 * MINUTE_MS) {
    warnings.push(
      warning("PRICE_DATA_STALE", `The latest price is from ${new Date(quote.closedAtMs).toISOString()}.`, advice),
    );
  }
  if (statedPrice !== undefined && isFarFromMarket(statedPrice, quote.price)) {
    const message = `price_at_decision is ${statedPrice}, and this server's market is at ${quote.price}.`;
    const effect =
      "No action is needed: the call is graded from the market's price, with price_targets rescaled to it.";
    warnings.push(warning("PRICE_MISMATCH", message, effect));
  }
  return warnings;
}
