// Candle patterns by the vendor's rules, which judge a candle by its own proportions and not, as TA-Lib does, by the
// bars before.
import type { Expression } from "../../../strategy/expression.ts";
import { apply, earlier, float, HL, int, type Line, rolling, type Section } from "./lines.ts";

const OHLC = ["Open", "High", "Low", "Close"];

const all = (...items: Expression[]): Expression => ({ op: "all", items });
const atMost = (part: Expression, share: number, whole: Expression): Expression =>
  apply(part, "lte", apply(whole, "mul", share));
const atLeast = (part: Expression, share: number, whole: Expression): Expression =>
  apply(part, "gte", apply(whole, "mul", share));
const middleOf = (barsBack: number): Expression => earlier(apply(apply("open", "add", "close"), "div", 2), barsBack);

const body: Expression = { op: "abs", of: apply("close", "sub", "open") };
const range: Expression = apply("high", "sub", "low");
const upperWick: Expression = apply("high", "sub", apply("open", "max", "close"));
const lowerWick: Expression = apply(apply("open", "min", "close"), "sub", "low");
const isWhite: Expression = apply("close", "gt", "open");
const isBlack: Expression = apply("close", "lt", "open");
const hasBody: Expression = apply(body, "gt", 0);
const turnsBlack: Expression = all(earlier(isWhite), isBlack, apply("open", "gt", earlier("close")));

const bearishReversals: Record<string, Expression> = {
  "hanging man": all(hasBody, atLeast(lowerWick, 2, body), atMost(upperWick, 0.1, body)),
  "shooting star": all(hasBody, atLeast(upperWick, 2, body), atMost(lowerWick, 0.1, body)),
  "bearish engulfing": all(turnsBlack, apply("close", "lt", earlier("open"))),
  "dark cloud cover": all(turnsBlack, apply("close", "lt", middleOf(1))),
  "gravestone doji": all(apply(range, "gt", 0), atMost(body, 0.1, range), atMost(lowerWick, 0.1, range)),
  "evening star": all(
    earlier(isWhite, 2),
    earlier(atMost(body, 0.3, range)),
    isBlack,
    apply("close", "lt", middleOf(2)),
  ),
};

const marubozu: Expression = all(hasBody, atMost(upperWick, 0.05, range), atMost(lowerWick, 0.05, range));

const threeWhiteSoldiers: Line = (p) => {
  const isFirm = all(isWhite, atLeast(body, Number(p.min_body_ratio), range));
  const opensWithin = all(apply("open", "gte", earlier("open")), apply("open", "lte", earlier("close")));
  const marches = all(isFirm, opensWithin, apply("close", "gt", earlier("close")));
  return all(marches, earlier(marches), earlier(isFirm, 2));
};

const recently =
  (pattern: Expression): Line =>
  (p): Expression =>
    apply({ ...rolling("max", pattern, p.window), minPeriods: 1 }, "gt", 0);

export function addPatterns(section: Section): void {
  const { trigger, filter } = section("patterns", OHLC);
  const window = { window: int(1, 20, 5) };
  const insideBar: Line = () => ({ op: "pattern", name: "inside_bar" });
  section("patterns", HL).trigger(
    "inside_bar_trigger",
    "The candle's range lies inside the one before.",
    {},
    insideBar,
  );
  trigger(
    "three_white_soldiers_trigger",
    "Three bullish candles with strong bodies each open inside the body before, and close higher.",
    { min_body_ratio: float(0, 1, 0.5) },
    threeWhiteSoldiers,
  );
  filter(
    "strong_body_recent",
    "A marubozu, a candle with almost no wicks, lies within the window.",
    window,
    recently(marubozu),
  );
  filter(
    "reversal_pattern_bearish",
    `One of these candle patterns lies within the window: ${Object.keys(bearishReversals).join(", ")}.`,
    window,
    recently({ op: "any", items: Object.values(bearishReversals) }),
  );
}
