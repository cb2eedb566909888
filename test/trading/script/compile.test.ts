import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compileFile } from "../../../server/cli/backtest/languages.ts";
import { Failure } from "../../../server/runtime/failure.ts";
import { compileScript } from "../../../server/trading/languages/script/compile.ts";
import { parseScript } from "../../../server/trading/languages/script/parse.ts";
import { candles, randomWalk, run } from "../engine/market.ts";

const compile = async (code: string, terms = {}) => compileScript(await parseScript(code), terms);
const loop = "x = np.zeros(len(df))\nfor i in range(1, len(df)):\n";

it.each([
  ["x = close.shift(-1)", /^Line 1, column 11: a negative shift is look-ahead/],
  ["n = 1 - 2\nx = close.pct_change(n)", /^Line 2, .*look-ahead/],
  ["x = close > close.mean()", /look-ahead.*rolling/],
  ["x = close.rolling(5, center=True)", /look-ahead/],
  ["x = close.fillna(method='bfill')", /look-ahead/],
  ["x = close.iloc[-1]", /look-ahead/],
  ["x = np.max(close)", /look-ahead/],
  ["x = close / len(df)", /look-ahead/],
  ["x = [close.iloc[i + 1] for i in range(len(df))]", /look-ahead/],
  ["import os", /os cannot be imported/],
  ["x = eval('1')", /the name eval is not known/],
  ["x = close.roling(3)", /Did you mean rolling/],
  ["x = close > 1 and open > 1", /Use &, \| and ~/],
  ["x = close > open & open > low", /Compare first, in brackets/],
  ["x = ~(close > 1).shift(1)", /fillna\(False\)/],
  [`${loop} x[i] = close.iloc[i + 1]`, /^Line 3, .*reading after bar i is look-ahead/],
  [`${loop} x[i] = x[i + 1]`, /look-ahead/],
  [`${loop} x[i - 1] = close.iloc[i]`, /look-ahead/],
  [`${loop} x[i] = close.iloc[i - 2:i + 2].max()`, /look-ahead/],
  [`${loop} x[i] = close.iloc[i:].max()`, /look-ahead/],
  [`${loop} x[i] = i == len(df) - 1`, /look-ahead/],
  [`${loop} x[i] = close.iloc[9]\ndf['buy'] = x`, /using bar 9 on earlier bars is look-ahead/],
  [`${loop} last = close.iloc[i]\ndf['buy'] = close > last`, /last bar's value after the loop, is look-ahead/],
  ["x = np.zeros(len(df))\nfor i in range(len(df) - 1):\n x[i] = close[i + 1]", /look-ahead/],
  ["for i in range(len(df) - 1, 0, -1):\n pass", /look-ahead/],
  ["df['buy'] = close > close.iloc[:9].mean()", /look-ahead/],
  ["x = np.concatenate([close.values[1:], [0]])", /look-ahead/],
  ["x = high.groupby(df.index.date).transform('max')", /look-ahead/],
  ["x = high.resample('D').max().reindex(df.index, method='ffill')", /look-ahead/],
  ["try:\n x = close.shift(-1)\nexcept Exception:\n x = close", /look-ahead/],
  ["try:\n x = close.rolling(3).kurt()\nexcept Exception:\n x = close", /kurt is not known/],
  ["x = high.groupby(df.index.hour).cummax()", /not runs of bars/],
  [`${loop} x[i] = pd.Series(x).rolling(3).mean().iloc[i]`, /also uses as a whole/],
  [`${loop} x[i] = (close - x[i - 1]).iloc[i - 1]`, /used as a whole series/],
  [`${loop} x[i] = close[int(x[i - 1])]`, /not a fixed distance from i/],
  [`${loop} for j in range(len(df)):\n  pass`, /cannot run on each bar/],
  [`${loop} df['y'] = close.iloc[i]`, /can write only at i/],
  [`y = []\n${loop} if close[i] > 1:\n  y.append(1)\ndf['buy'] = y`, /no single value for each bar/],
  [`y = [0]\n${loop} y[0] += 1`, /this change depends on the bar/],
  [`${loop} for k in range(999):\n  x[i] = x[i] * close[i - k] + high[i - k] / low[i - k]`, /too many steps/],
  ["def on_bar(ctx, bar):\n while True:\n  ctx.buy()", /an on_bar script, and that kind is not supported/],
  ["def initialize(context):\n pass", /an event-driven script/],
  ["while True:\n  pass", /while is not supported/],
  ["x = 1\ny = (2 +\nz = 3", /^Line 3, .*not valid Python/],
  ["x = max([])", /at least one value/],
  ["x = 1", /gives no signal/],
  ["def f(): return f()\nf()", /nest too deep/],
  ["for a in range(999):\n for b in range(999):\n  x = 1", /over 200000 steps/],
  [`t = "${"a".repeat(30_000)}"\nfor a in range(999):\n x = t.upper()`, /over 200000 steps/],
  ["x = close\nfor a in range(999):\n x = x + 1\ndf['buy'] = x", /too many steps/],
  [`x = ${"(".repeat(20_000)}1${")".repeat(20_000)}`, /nests more than|not valid Python/],
  ["#".repeat(70_000), /over 65536 characters/],
])("refuses script %#, and says what to write", async (code, message) => {
  await expect(compile(code)).rejects.toThrow(message);
});

it("sums an empty list to 0, as Python does", async () => {
  const vote = (voters: string) => compile(`df['buy'] = close > ${voters}`);
  expect(await vote("sum([n for n in [] if n])")).toEqual(await vote("0"));
});

it("reads declared parameters, four-way signals and chart output, from a file saved on Windows", async () => {
  const code = `\uFEFF# @param level int 100 Where to flip
# @strategy tradeDirection both
level = params['level']; title = f"Flip at {level:.1f}"
above = df["close"] > level
df["open_long"] = df["close_short"] = above
df["open_short"] = df["close_long"] = ~above
marks = [{"bar": i} for i in range(len(df))]
output = {"name": title, "plots": [{"data": above.tolist()}], "signals": marks}`.replaceAll("\n", "\r\n");
  expect((await compile(code, { params: { level: "7.9" } })).parameters).toEqual({ level: 7 });
  const { trades } = run(await compileFile("flip.py", code, "1h"), candles(101, 102, 99, 98, 97));
  expect(trades.map(({ side, entryPrice }) => [side, entryPrice])).toEqual([
    ["long", 102],
    ["short", 98],
  ]);
});

it("gives a result or a refusal with a position for any mangled script", async () => {
  const [{ prelude, cases }, loops] = ["pandas", "loops"].map((name) =>
    JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8")),
  );
  const programs = Object.keys({ ...cases, ...loops.cases }).map((program) => program.match(/\w+|\s+|./g)!);
  const odd = [
    "-1",
    "1e999",
    "None",
    "df",
    "params",
    "[]",
    "{}",
    "()",
    "'",
    "f'{",
    "\n",
    "\n  ",
    "*",
    ":",
    "lambda ",
    " if ",
    "__proto__",
    "constructor",
    "é",
  ];
  const word = fc.oneof(fc.constantFrom(...odd, ""), fc.constantFrom(...programs.flat()));
  const edits = fc.array(fc.tuple(fc.nat(), word), { minLength: 1, maxLength: 2 });
  const bars = randomWalk(30);
  const outcomes = { ran: 0, refused: 0 };
  const property = fc.asyncProperty(fc.constantFrom(...programs), edits, async (words, changes) => {
    const mangled = changes.reduce((result, [at, text]) => result.with(at % result.length, text), words).join("");
    try {
      run(JSON.parse(JSON.stringify((await compile(`${prelude}${mangled}\ndf['buy'] = x`)).strategy)), bars);
      outcomes.ran++;
    } catch (error) {
      if (!(error instanceof Failure && /^Line \d+, column \d+: /.test(error.message)))
        throw new Error(`${mangled}: ${(error as Error).stack}`);
      outcomes.refused++;
    }
  });
  await fc.assert(property, { seed: 6, numRuns: process.env.SOAK ? 40_000 : 2_000, endOnFailure: true });
  expect(Math.min(outcomes.ran, outcomes.refused)).toBeGreaterThan(40);
}, 120_000);
