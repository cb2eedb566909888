import { invalidField } from "../../../runtime/failure.ts";
import { HOUR_MS, MINUTE_MS } from "../../../trading/bars.ts";
import { intradayPeriod, monthlyPeriod, type Period, plainPeriod } from "../../../trading/market/periods.ts";

/** Reads `5Min`, `5T` or `5min`. A small `m` is refused, since elsewhere it means minutes and here `M` is months. */
export function periodOf(text: string): Period {
  const [, digits, unit = ""] = /^([1-9]\d?)([A-Za-z]+)$/.exec(text) ?? [];
  const count = Number(digits);
  if (/^(min|t)$/i.test(unit) && count < 60) return intradayPeriod(count * MINUTE_MS);
  if (/^(hour|h)$/i.test(unit) && count < 24) return intradayPeriod(count * HOUR_MS);
  if (/^(day|d)$/i.test(unit) && count === 1) return plainPeriod("1d");
  if (/^(week|w)$/i.test(unit) && count === 1) return plainPeriod("1w");
  if ((unit === "M" || /^month$/i.test(unit)) && 12 % count === 0) return monthlyPeriod(count);
  const problem = "must be 1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month";
  throw invalidField("timeframe", problem, "query");
}
