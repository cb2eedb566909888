import fc from "fast-check";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { DAY_MS, MINUTE_MS } from "../../server/trading/bars.ts";
import { resample } from "../../server/trading/market/resample.ts";
import { simulateBars } from "../../server/trading/market/simulated/bars.ts";
import { catalogueEntry } from "../../server/trading/market/simulated/catalogue.ts";
import { worldOf } from "../../server/trading/market/simulated/world.ts";
import { ok, useServer } from "../support/server.ts";
import { newTrader, stageOn } from "./stage.ts";

const server = useServer({ clock: "2025-03-03T12:00:00Z" });
const { add, save, restore, candles } = stageOn(server);
const bitcoin = { market: "Crypto", symbol: "BTC/USDT" };
const at = (time) => `2025-03-03T${time}:00.000Z`;
const byTime = (bars) => Object.fromEntries(bars.map((bar) => [bar.time.slice(11, 16), bar]));

let plain: ReturnType<typeof byTime>;
let trader: Awaited<ReturnType<typeof newTrader>>;

beforeAll(async () => {
  trader = await newTrader(server);
  await save("calm");
  await server.advance(at("16:00"));
  plain = byTime(await candles("Crypto", "BTC", "1m", 300));
});
beforeEach(() => restore("calm"));

async function minutesTo(time) {
  await server.advance(at(time));
  return byTime(await candles("Crypto", "BTC", "1m", 300));
}

describe("on a simulated symbol", () => {
  test("a move reaches its size over its minutes and stays, and earlier bars do not change", async () => {
    const event = await add({
      ...bitcoin,
      symbol: "btcusdt",
      kind: "move",
      at: at("13:00"),
      minutes: 20,
      percent: -30,
    });
    expect(event).toMatchObject({ symbol: "BTC/USDT", at: at("13:00"), ends_at: at("13:20"), factor: null });
    const bars = await minutesTo("16:00");
    expect(bars["12:59"]).toEqual(plain["12:59"]);
    expect(bars["13:00"].open).toBe(plain["13:00"].open);
    expect(bars["13:09"].close / plain["13:09"].close).toBeCloseTo(Math.sqrt(0.7), 6);
    expect(bars["13:10"].open).toBe(bars["13:09"].close);
    for (const time of ["13:19", "15:59"]) expect(bars[time].close / plain[time].close).toBeCloseTo(0.7, 6);
  });

  test("a gap falls between two bars, and a resting limit fills at the new open", async () => {
    await add({ ...bitcoin, kind: "gap", at: at("13:00"), percent: -20 });
    await trader.order({ order_type: "limit", limit_price: Math.round(plain["12:00"].close * 0.9) });
    const bars = await minutesTo("14:00");
    expect(bars["12:59"]).toEqual(plain["12:59"]);
    expect(bars["13:00"].open / bars["12:59"].close).toBeCloseTo(0.8, 6);
    expect(await trader.fills()).toMatchObject([{ price: bars["13:00"].open }]);
  });

  test("a halt has no bars, and an order placed in it waits for the reopening", async () => {
    await add({ ...bitcoin, kind: "halt", at: at("13:00"), minutes: 30 });
    await add({ ...bitcoin, kind: "gap", at: at("13:30"), percent: -15 });
    for (const time of ["13:00", "13:10", "13:30"]) {
      await server.advance(at(time));
      expect((await trader.order()).status).toBe("open");
    }
    expect(await trader.fills()).toEqual([]);
    const bars = await minutesTo("13:31");
    expect(Object.keys(bars).slice(-2)).toEqual(["12:59", "13:30"]);
    expect((await trader.fills()).map(({ price }) => price)).toEqual(Array(3).fill(bars["13:30"].open));
    expect((await trader.order()).status).toBe("filled");
  });

  test("volatility multiplies each move while it lasts, with no jump at either end", async () => {
    await add({ ...bitcoin, kind: "volatility", at: at("13:00"), minutes: 60, factor: 4 });
    const bars = await minutesTo("16:00");
    const move = ({ open, close }) => Math.log(close / open);
    expect(move(bars["13:30"])).toBeCloseTo(4 * move(plain["13:30"]), 6);
    expect(move(bars["14:30"])).toBeCloseTo(move(plain["14:30"]), 6);
    expect(bars["13:00"].open).toBe(bars["12:59"].close);
    expect(bars["14:00"].open).toBeCloseTo(bars["13:59"].close, 2);
  });

  test("every range and timeframe agrees, whatever the events", async () => {
    const fromMs = Date.UTC(2025, 2, 3);
    const event = fc.record({
      kind: fc.constantFrom("move", "gap", "halt", "volatility"),
      minute: fc.integer({ min: 0, max: 4000 }),
      minutes: fc.integer({ min: 1, max: 2000 }),
      percent: fc.integer({ min: -60, max: 100 }),
    });
    const listed = fc.constantFrom(["Crypto", "ETH/USDT"], ["USStock", "AAPL"], ["Futures", "ES"]);
    const property = fc.asyncProperty(
      listed,
      fc.constantFrom(null, 7),
      fc.array(event, { minLength: 1, maxLength: 5 }),
      async ([market, symbol], seed, drafts) => {
        const events = drafts
          .map(({ kind, minute, minutes, percent }, id) => ({
            ...{ id, market, symbol, kind, atMs: fromMs + minute * MINUTE_MS, minutes: kind === "gap" ? 0 : minutes },
            ...{
              percent: kind === "move" || kind === "gap" ? percent : null,
              factor: kind === "volatility" ? 3 : null,
            },
          }))
          .sort((a, b) => a.atMs - b.atMs);
        const entry = catalogueEntry(market, symbol);
        const world = await worldOf(entry, seed, events);
        const minutes = await simulateBars(entry, "1m", fromMs, fromMs + 5 * DAY_MS, world);
        const { open, high, low, close } = minutes;
        expect(
          open.every(
            (_, i) => low[i] > 0 && low[i] <= Math.min(open[i], close[i]) && high[i] >= Math.max(open[i], close[i]),
          ),
        ).toBe(true);
        for (const timeframe of ["1h", "1d"]) {
          const [made, joined] = [
            await simulateBars(entry, timeframe, fromMs, fromMs + 5 * DAY_MS, world),
            resample(minutes, "1m", timeframe),
          ];
          expect(Object.values(made).map(String)).toEqual(Object.values(joined).map(String));
        }
      },
    );
    await fc.assert(property, { seed: 17, numRuns: 25 });
  });
});

describe("on imported candles", () => {
  const flat = (count, stepMs, volume) =>
    ["time,open,high,low,close,volume"]
      .concat(
        Array.from(
          { length: count },
          (_, i) => `${new Date(Date.UTC(2025, 2, 3) + i * stepMs).toISOString()},100,101,99,100,${volume}`,
        ),
      )
      .join("\n");
  const coin = { market: "Crypto", symbol: "FLAT/USDT" };

  test("a stored daily bar shows what the stored hours went through", async () => {
    await server.importCandles("Crypto", "FLAT", flat(72, 60 * MINUTE_MS, 10));
    await server.importCandles("Crypto", "FLAT", flat(3, DAY_MS, 240));
    await add({ ...coin, kind: "gap", at: at("14:00"), percent: -50 });
    await add({ ...coin, kind: "gap", at: at("16:00"), percent: 60 });
    await add({ ...coin, kind: "halt", at: at("20:00"), minutes: 120 });
    await server.advance("2025-03-05T00:00:00Z");
    const hours = byTime((await candles("Crypto", "FLAT", "1h")).slice(0, 22));
    expect([hours["13:00"].close, hours["14:00"].open, hours["16:00"].open]).toEqual([100, 50, 80]);
    expect([hours["20:00"], hours["21:00"]]).toEqual([undefined, undefined]);
    expect(await candles("Crypto", "FLAT", "1d")).toMatchObject([
      { open: 100, high: 101, low: 49.5, close: 80, volume: 220 },
      { open: 80, high: 80.8, low: 79.2, close: 80, volume: 240 },
    ]);
  });

  test("with daily bars alone, a move within a day shows in its close", async () => {
    await server.importCandles("Crypto", "FLAT", flat(3, DAY_MS, 240));
    await add({ ...coin, kind: "move", minutes: 10, percent: -30 });
    await server.advance("2025-03-05T00:00:00Z");
    expect(await candles("Crypto", "FLAT", "1d")).toMatchObject([
      { open: 100, high: 100, low: 70, close: 70 },
      { open: 70, close: 70 },
    ]);
    const late = await server.admin.POST("/v1/market-events", {
      body: { ...coin, kind: "gap", percent: 5, at: "2025-04-01T00:00:00Z" },
    });
    expect(late.error.detail).toContain("imported candles end");
  });
});

test.each([
  [{ kind: "gap", percent: -5, at: at("11:59") }, "at is in the past"],
  [{ kind: "gap", percent: -100 }, "percent must be > -100"],
  [{ kind: "gap", percent: -99.999 }, "percent would"],
  [{ kind: "gap", percent: -5, minutes: 3 }, "minutes does not apply"],
  [{ kind: "move", percent: -5 }, "minutes is required"],
  [{ kind: "halt", minutes: 0 }, "minutes must be >= 1"],
  [{ kind: "volatility", minutes: 5, factor: 0 }, "factor must be > 0"],
  [{ kind: "volatility", minutes: 500_000, factor: 20 }, "minutes must be at most 14400"],
  [{ kind: "gap", percent: 5, symbol: "NOPE" }, 'no symbol "NOPE"'],
  [{ kind: "gap", percent: 5, at: "2025-03-04T00:00:00" }, "Z or an offset"],
])("%j is refused by name", async (body, message) => {
  const { response, error } = await server.admin.POST("/v1/market-events", { body: { ...bitcoin, ...body } });
  expect([response.status, error.detail]).toEqual([400, expect.stringContaining(message)]);
});

test("events are listed for the admin alone, and can be removed until they begin", async () => {
  const later = await add({ ...bitcoin, kind: "gap", at: at("15:00"), percent: -20 });
  const sooner = await add({ ...bitcoin, kind: "halt", at: "2025-03-03T12:00:01Z", minutes: 1 });
  expect(sooner.at).toBe(at("12:01"));
  const listed = [];
  for await (const event of server.admin.list("/v1/market-events", { params: { query: { symbol: "BTC", limit: 1 } } }))
    listed.push(event);
  expect(listed).toEqual([sooner, later]);
  expect((await trader.platform.GET("/v1/market-events")).response.status).toBe(401);

  await server.advance(at("12:01"));
  const remove = async ({ id }) =>
    (await server.admin.DELETE("/v1/market-events/{eventId}", { params: { path: { eventId: id } } })).response.status;
  expect([await remove(sooner), await remove(later), await remove(later)]).toEqual([409, 204, 404]);
  expect((await minutesTo("16:00"))["15:30"]).toEqual(plain["15:30"]);
});

test("a flash crash recovers, and a gap down waits for the next open", async () => {
  const stage = async (body) => (await ok(server.admin.POST("/v1/scenarios", { body }))).events;
  await stage({ ...bitcoin, scenario: "flash_crash", at: at("13:00") });
  const bars = await minutesTo("16:00");
  expect(bars["13:12"].close / plain["13:12"].close).toBeCloseTo(0.8, 6);
  expect(bars["13:50"].close / plain["13:50"].close).toBeCloseTo(1, 6);
  expect(await stage({ market: "USStock", symbol: "AAPL", scenario: "gap_down" })).toMatchObject([
    { kind: "gap", at: "2025-03-04T14:30:00.000Z", scenario: "gap_down" },
  ]);
  for (const { name } of (await ok(server.admin.GET("/v1/scenarios"))).scenarios)
    expect((await stage({ market: "Futures", symbol: "ES", scenario: name })).length).toBeGreaterThan(0);
});
