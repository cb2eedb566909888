import fc from "fast-check";
import { expect, it } from "vitest";
import { barOpenMs, barsBetween, DAY_MS, TIMEFRAMES } from "../../../server/trading/bars.ts";
import { resample } from "../../../server/trading/market/resample.ts";
import { simulateBars } from "../../../server/trading/market/simulated/bars.ts";
import { catalogue } from "../../../server/trading/market/simulated/catalogue.ts";
import { ok, useServer } from "../../support/server.ts";

const server = useServer({ clock: "2025-01-05T12:07:30Z" });
const get = (symbol: string, timeframe: "1m" | "1d", limit: number) =>
  server.admin.GET("/v1/candles", { params: { query: { symbol, timeframe, limit } } });

it("agrees across timeframes and ranges, and every bar is possible", async () => {
  const days = fc.integer({ min: 16_500, max: 22_000 });
  const property = fc.asyncProperty(
    fc.constantFrom(...catalogue),
    fc.constantFrom(...TIMEFRAMES),
    days,
    fc.nat(DAY_MS),
    async (entry, timeframe, day, cutMs) => {
      const fromMs = barOpenMs(day * DAY_MS, "1w");
      const toMs = fromMs + 7 * DAY_MS;
      const bars = await simulateBars(entry, timeframe, fromMs, toMs);
      const same = (a: object, b: object) =>
        expect(JSON.stringify(Object.values(a).map((column) => [...column]))).toBe(
          JSON.stringify(Object.values(b).map((column) => [...column])),
        );
      same(bars, resample(await simulateBars(entry, "1m", fromMs, toMs), "1m", timeframe));
      same(
        await simulateBars(entry, timeframe, fromMs + cutMs, toMs - cutMs),
        barsBetween(bars, fromMs + cutMs, toMs - cutMs),
      );
      const isPossible = (low: number, at: number) =>
        low > 0 && [bars.open[at], bars.close[at]].every((price) => price >= low && price <= bars.high[at]);
      expect(bars.low.every(isPossible)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 40 });
});

it("is labelled, believable, and stops at the last closed bar", async () => {
  const bitcoin = await ok(get("btc", "1m", 2));
  expect(bitcoin).toMatchObject({
    symbol: "BTC/USDT",
    source: "simulated",
    candles: [{}, { time: "2025-01-05T12:06:00.000Z" }],
  });
  expect(bitcoin.candles[1].close).toSatisfy((price: number) => price > 50_000 && price < 180_000);
  expect((await ok(get("AAPL", "1m", 1))).candles[0].time).toBe("2025-01-03T20:59:00.000Z");
  const { candles } = await ok(get("AAPL", "1d", 300));
  expect(candles).toHaveLength(300);
  expect(candles.filter((bar) => [0, 6].includes(new Date(bar.time).getUTCDay()))).toEqual([]);
  expect((await get("NOSUCH", "1d", 1)).response.status).toBe(400);
});

it("keeps its released prices", async () => {
  const closes = await Promise.all(
    ["BTC/USDT", "AAPL", "EURUSD", "ES"].map(async (symbol) => {
      const bars = await simulateBars(
        catalogue.find((entry) => entry.symbol === symbol)!,
        "1h",
        Date.UTC(2021, 1, 1),
        Date.UTC(2021, 1, 2),
      );
      return bars.close.at(-1);
    }),
  );
  expect(closes).toEqual([13945.223, 78.61, 1.12956, 3546.09]);
});

it("has volumes that tell nothing of the rest of the day", async () => {
  const bitcoin = catalogue.find(({ symbol }) => symbol === "BTC/USDT")!;
  const { open, close, volume } = await simulateBars(bitcoin, "1h", Date.UTC(2020, 0), Date.UTC(2022, 0));
  const days = Array.from({ length: close.length / 24 }, (_, day) => 24 * day);
  const standard = (values: number[]) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const deviation = Math.hypot(...values.map((value) => value - mean));
    return values.map((value) => (value - mean) / deviation);
  };
  const dollars = standard(days.map((at) => volume[at] * open[at]));
  const moves = standard(days.map((at) => Math.abs(close[at + 23] / close[at] - 1)));
  expect(Math.abs(dollars.reduce((sum, value, day) => sum + value * moves[day], 0))).toBeLessThan(0.1);
});
