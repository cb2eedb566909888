// The simulator beside grademark and a minimal loop, the indicators beside @ixjb94/indicators, and a sweep.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import type { Bars } from "../../server/trading/bars.ts";
import { computeIndicator } from "../../server/trading/indicators/registry.ts";
import { compileScript } from "../../server/trading/languages/script/compile.ts";
import { parseScript } from "../../server/trading/languages/script/parse.ts";
import { simulate } from "../../server/trading/simulator/simulate.ts";
import { Evaluator } from "../../server/trading/strategy/evaluator.ts";
import type { Expression } from "../../server/trading/strategy/expression.ts";
import type { Strategy } from "../../server/trading/strategy/form.ts";
import { planStrategy } from "../../server/trading/strategy/plan.ts";
import { grademarkCross, minimalCross } from "./engine/peers.ts";
import { randomWalk } from "./engine/random-walk.ts";

function bestMs(work: () => unknown, rounds = 5): number {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const startMs = performance.now();
    work();
    best = Math.min(best, performance.now() - startMs);
  }
  return Math.round(best * 10) / 10;
}

function smaCross(fast: number, slow: number): Strategy {
  const [left, right] = [fast, slow].map(
    (length): Expression => ({ op: "indicator", name: "sma", params: { length } }),
  );
  return {
    entries: [{ side: "long", when: { op: "cross_above", left, right }, size: { kind: "quantity", value: 10 } }],
    exits: [{ when: { op: "cross_below", left, right } }],
    account: { cash: 1e6 },
  };
}

const evaluatorOf = (bars: Bars): Evaluator => new Evaluator({ timeframe: "1h", bars });
const backtest = (bars: Bars): number => simulate(smaCross(10, 20), evaluatorOf(bars)).trades.length;

const series: Bars[] = [randomWalk(100_000), randomWalk(1_000_000)];
for (const bars of series) if (backtest(bars) !== minimalCross(bars).trades) throw new Error("The trade counts differ");
console.log(`Peak memory after one million-bar backtest: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
const timings = series.map((bars) => ({
  bars: bars.time.length,
  tradefloor: bestMs(() => backtest(bars)),
  minimal: bestMs(() => minimalCross(bars)),
}));

const shared: Evaluator = evaluatorOf(randomWalk(10_000));
const sweepMs: number = bestMs(() => {
  for (let variant = 0; variant < 1_000; variant++)
    simulate(smaCross(5 + (variant % 25), 30 + 2 * Math.floor(variant / 25)), shared);
}, 1);
console.log(`1,000 variants over 10,000 bars, on one thread: ${sweepMs} ms`);

const builtIn: Expression = { op: "indicator", name: "supertrend", output: "trend_direction" };
const loopScript = await parseScript(readFileSync(new URL("engine/supertrend.py", import.meta.url), "utf8"));
const supertrends: (() => Strategy)[] = [
  (): Strategy => ({
    entries: [{ side: "long", when: { op: "gt", left: builtIn, right: 0 }, size: { kind: "equity", value: 1 } }],
    exits: [{ when: { op: "lt", left: builtIn, right: 0 } }],
  }),
  (): Strategy => compileScript(loopScript).strategy,
];
const signalsOf = (make: () => Strategy): Float64Array[] => [
  ...evaluatorOf(series[1]).evaluate(planStrategy(make())).lines.values(),
];
if (!isDeepStrictEqual(signalsOf(supertrends[0]), signalsOf(supertrends[1]))) throw new Error("The SuperTrends differ");
const [builtInMs, loopMs] = supertrends.map((make) => bestMs(() => signalsOf(make)));
const loopRatio: string = (loopMs / builtInMs).toFixed(1);
console.log(
  `SuperTrend signals on a million bars: built in ${builtInMs} ms, as a script's loop ${loopMs} ms (${loopRatio}×; at most 5×)`,
);

const peer = new (createRequire(import.meta.url)("@ixjb94/indicators").IndicatorsSync)();
const sample: Bars = randomWalk(200_000);
const [high, low, close, volume] = [sample.high, sample.low, sample.close, sample.volume].map((column) => [...column]);
const peers: Record<string, () => unknown> = {
  sma: () => peer.sma(close, 20),
  ema: () => peer.ema(close, 20),
  wma: () => peer.wma(close, 20),
  rsi: () => peer.rsi(close, 14),
  atr: () => peer.atr(high, low, close, 14),
  macd: () => peer.macd(close, 12, 26, 9),
  bbands: () => peer.bbands(close, 20, 2),
  stoch: () => peer.stoch(high, low, close, 14, 3, 3),
  adx: () => peer.adx(high, low, 14),
  cci: () => peer.cci(high, low, close, 20),
  mfi: () => peer.mfi(high, low, close, volume, 14),
  obv: () => peer.obv(close, volume),
  roc: () => peer.roc(close, 10),
  williams_r: () => peer.willr(high, low, close, 14),
  sd: () => peer.stddev(close, 20),
  highest: () => peer.max(close, 20),
};
console.log("Indicators over 200,000 bars, best of 9, in ms");
console.table(
  Object.entries(peers).map(([name, theirs]) => ({
    name,
    tradefloor: bestMs(() => computeIndicator(name, sample), 9),
    "@ixjb94/indicators": bestMs(theirs, 9),
  })),
);

console.log("SMA 10/20 cross, best of 5 (grademark: one run), in ms");
console.table(timings.map((row, i) => ({ ...row, grademark: bestMs(grademarkCross(series[i]), 1) })));
