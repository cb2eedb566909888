// The believable market, measured as one would measure real prices.
import { describe, expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "../../server/trading/bars.ts";
import { simulateBars } from "../../server/trading/market/simulated/bars.ts";
import { catalogue } from "../../server/trading/market/simulated/catalogue.ts";
import { worldOf } from "../../server/trading/market/simulated/world.ts";

const YEARS = [Date.UTC(2019, 0), Date.UTC(2025, 0)];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const moment = (values, power, centre = mean(values)) => mean(values.map((value) => (value - centre) ** power));
const returnsOf = (prices) => [...prices].slice(1).map((price, at) => Math.log(price / prices[at]));

function correlation(a, b) {
  const [meanA, meanB] = [mean(a), mean(b)];
  return mean(a.map((value, at) => (value - meanA) * (b[at] - meanB))) / Math.sqrt(moment(a, 2) * moment(b, 2));
}

async function barsOf(seed, symbol, timeframe, [fromMs, toMs] = YEARS) {
  const entry = catalogue.find((each) => each.symbol === symbol);
  return simulateBars(entry, timeframe, fromMs, toMs, await worldOf(entry, seed, []));
}

const seeds = process.env.SOAK ? Array.from({ length: 30 }, (_, seed) => seed) : [42];

// A few days decide the kurtosis of six years, so now and then a sample falls short of the market that it is from.
test("daily moves have an excess kurtosis above 3 in nineteen samples of twenty, and above 2 in all", async () => {
  const kurtoses = [];
  for (const seed of seeds)
    for (const symbol of ["BTC/USDT", "NVDA", "GOOG"]) {
      const returns = returnsOf((await barsOf(seed, symbol, "1d")).close);
      kurtoses.push(moment(returns, 4) / moment(returns, 2) ** 2 - 3);
    }
  expect(Math.min(...kurtoses)).toBeGreaterThan(2);
  expect(mean(kurtoses.map((each) => Number(each > 3)))).toBeGreaterThanOrEqual(0.95);
}, 600_000);

describe.each(seeds)("under seed %i", (seed) => {
  const known = new Map();
  const days = (symbol) => known.set(symbol, known.get(symbol) ?? barsOf(seed, symbol, "1d")).get(symbol);

  test.each(["BTC/USDT", "NVDA", "GOOG"])("%s has spells, and its stated volatility", async (symbol) => {
    const returns = returnsOf((await days(symbol)).close);
    const sizes = returns.map(Math.abs);
    expect(correlation(sizes.slice(1), sizes.slice(0, -1))).toBeGreaterThan(0.1);
    const yearly = Math.sqrt((moment(returns, 2) * returns.length) / 6);
    expect(Math.abs(Math.log(yearly / catalogue.find((each) => each.symbol === symbol).volatility))).toBeLessThan(0.35);
  });

  test.each([
    ["BTC/USDT", "ETH/USDT", 0.6, 0.95],
    ["SPY", "ES", 0.9, 1],
    ["GOOG", "GOOGL", 0.98, 1],
    ["NVDA", "GOOG", 0.2, 0.6],
  ])("%s and %s move together", async (one, other, least, most) => {
    const [a, b] = [await days(one), await days(other)];
    const closes = new Map([...b.time].map((time, at) => [time, b.close[at]]));
    const together = correlation(returnsOf(a.close), returnsOf([...a.time].map((time) => closes.get(time))));
    expect(together).toBeGreaterThan(least);
    expect(together).toBeLessThan(most);
  });

  test.each(["NVDA", "GOOG"])("20 to 45%% of %s's variance is overnight", async (symbol) => {
    const { open, close } = await days(symbol);
    const gaps = [...open].slice(1).map((price, at) => Math.log(price / close[at]));
    expect(Math.abs(moment(gaps, 2) / moment(returnsOf(close), 2) - 0.325)).toBeLessThan(0.125);
  });

  test("nothing that a bot can see foretells the next move", async () => {
    const range = [Date.UTC(2023, 0), Date.UTC(2025, 0)];
    const [bitcoin, ether] = [await barsOf(seed, "BTC/USDT", "1h", range), await barsOf(seed, "ETH/USDT", "1h", range)];
    const { time, open, high, low, close, volume } = bitcoin;
    const hours = Array.from({ length: close.length - 201 }, (_, at) => at + 200);
    const signs = {
      lastMove: (at) => close[at] - open[at],
      lastDay: (at) => close[at] - close[at - 24],
      lastWeek: (at) => close[at] - close[at - 168],
      sinceMidnight: (at) => close[at] - open[at - ((time[at] / HOUR_MS) % 24)],
      wicks: (at) => high[at] + low[at] - open[at] - close[at],
      volume: (at) => volume[at] - volume[at - 24],
      signedVolume: (at) => (volume[at] - volume[at - 24]) * (close[at] - open[at]),
      ether: (at) => ether.close[at] / ether.open[at] - close[at] / open[at],
    };
    const next = hours.map((at) => Math.log(close[at + 1] / close[at]));
    for (const [name, sign] of Object.entries(signs)) {
      const bets = hours.map((at) => Math.sign(sign(at)));
      // In standard errors.
      expect(Math.abs(correlation(bets, next)) * Math.sqrt(hours.length), name).toBeLessThan(4);
    }
  });
});

test("stocks keep the real calendar, and currencies trade on Sunday evening", async () => {
  expect((await barsOf(1, "AAPL", "1d", [Date.UTC(2024, 0), Date.UTC(2025, 0)])).time).toHaveLength(252);
  const minutesOn = async (symbol, date) => {
    const { time } = await barsOf(1, symbol, "1m", [Date.parse(date), Date.parse(date) + DAY_MS]);
    return [time[0], time.at(-1)].map((timeMs) => timeMs && new Date(timeMs).toISOString().slice(11, 16));
  };
  expect(await minutesOn("AAPL", "2024-07-02")).toEqual(["13:30", "19:59"]);
  expect(await minutesOn("AAPL", "2024-07-03")).toEqual(["13:30", "16:59"]);
  expect(await minutesOn("AAPL", "2024-07-04")).toEqual([undefined, undefined]);
  expect(await minutesOn("EURUSD", "2024-07-07")).toEqual(["21:00", "23:59"]);
});

test("volume follows the time of day, and prices lie on the tick", async () => {
  const range = [Date.UTC(2024, 5), Date.UTC(2024, 8)];
  const volumeAt = ({ time, volume }, hour) => mean(volume.filter((_, at) => time[at] % DAY_MS === hour * HOUR_MS));
  const [euro, apple] = [await barsOf(1, "EURUSD", "1h", range), await barsOf(1, "AAPL", "30m", range)];
  expect(volumeAt(euro, 14) / volumeAt(euro, 2)).toBeGreaterThan(4);
  expect(volumeAt(apple, 13.5) / volumeAt(apple, 17)).toBeGreaterThan(2.5);
  const futures = await barsOf(1, "ES", "1h", range);
  expect([...futures.high, ...futures.close].filter((price) => price % 0.25 !== 0)).toEqual([]);
  expect([...apple.low, ...apple.open].filter((price) => price !== Number(price.toFixed(2)))).toEqual([]);
});

test("every symbol has prices near its anchor, and they depend on the seed", async () => {
  const day = [Date.UTC(2025, 0, 2), Date.UTC(2025, 0, 3)];
  for (const { symbol, anchors, volatility } of catalogue) {
    const { close } = await barsOf(3, symbol, "1d", day);
    expect(Math.abs(Math.log(close[0] / Math.max(anchors[2], close[0] > 5 ? 15 : 0))), symbol).toBeLessThan(
      4 * volatility + 1,
    );
  }
  expect((await barsOf(4, "SPY", "1d", day)).close).not.toEqual((await barsOf(3, "SPY", "1d", day)).close);
});

test("a seed's prices never change, since users' stored results stand on them", async () => {
  const closeOf = async (symbol) =>
    (await barsOf(7, symbol, "1d", [Date.UTC(2025, 2, 3), Date.UTC(2025, 2, 4)])).close[0];
  expect(await Promise.all(["BTC/USDT", "AAPL", "EURUSD", "ES", "GC"].map(closeOf))).toMatchInlineSnapshot(`
    [
      82681.324,
      197.47,
      1.00287,
      5100,
      2781.2,
    ]
  `);
});
