// The vendor's routes that have no counterpart here.
import { Failure } from "../../runtime/failure.ts";

/** As in `AAPL260320C00250000`. */
const OPTION_SYMBOL = /^[A-Z]{1,6}\d{6}[CP]\d{8}$/;
const PARTS: readonly [RegExp, string][] = [
  [/^\/v\w+\/options\b|^\/v2\/positions\/[^/]+\/(do-not-)?exercise/, "options"],
  [/^\/v\w+\/news\b/, "news"],
  [/^\/v2\/watchlists\b/, "watchlists"],
  [/^\/v2\/(perpetuals\/)?wallets\b/, "funding; set the account's cash through /platform"],
  [/^\/v\w+\/(events\/)?corporate[-_]actions\b/, "corporate actions"],
  [/^\/v2\/stocks\/([^/]+\/)?auctions\b/, "auction prices"],
  [/^\/v2beta1\/events\/activities\b/, "the stream of activities; listen to trade_updates at /stream"],
  [/^\/v1\/locates\b/, "locates; every stock can be sold short"],
  [/^\/v2\/tokenization\b/, "tokenization"],
  [/^\/v1beta\d\/(forex|fixed_income|crypto-perps)\b/, "currencies, bonds or perpetual futures"],
  [/^\/v1beta\d\/logos\b/, "logos"],
  [
    /^\/v[12](beta\d?)?\/(accounts|trading|journals|events|rebalancing|documents|transfers|reporting)\b|^\/v1\/(assets|calendar|clock)\b/,
    "the Broker API; it serves the trading and market data APIs",
  ],
];

function outOfScope(part: string, kind: "not_found" | "invalid" = "not_found"): Failure {
  return new Failure(kind, `Out of scope: Tradefloor does not serve ${part}.`);
}

/** For a path that no route has taken. */
export function outOfScopeAt(path: string): Failure | undefined {
  const part = PARTS.find(([pattern]) => pattern.test(path))?.[1];
  return part === undefined ? undefined : outOfScope(part);
}

/** Asked before the body is validated, since an order for options lacks fields that every other has. */
export function refuseOptions(body: unknown): void {
  const { order_class, symbol }: Record<string, unknown> = Object(body);
  if (order_class === "mleg" || (typeof symbol === "string" && OPTION_SYMBOL.test(symbol)))
    throw outOfScope("options", "invalid");
}
