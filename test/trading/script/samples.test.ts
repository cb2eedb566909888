import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { barsFromRows } from "../../../server/trading/bars.ts";
import { compileScript } from "../../../server/trading/languages/script/compile.ts";
import { parseScript } from "../../../server/trading/languages/script/parse.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { planStrategy } from "../../../server/trading/strategy/plan.ts";

const folder = "../shared/data";
const read = (name: string) => readFileSync(`${folder}/${name}`, "utf8");

it.skipIf(!existsSync(`${folder}/scripts`))("signals on the same days as pandas, on GOOG's daily bars", async () => {
  const rows = read("candles/GOOG.csv").trim().split("\n").slice(1);
  const bars = barsFromRows(
    rows.map((row) => {
      const [open, high, low, close, volume] = row.split(",").slice(1).map(Number);
      return { time: Date.parse(row.slice(0, 10)), open, high, low, close, volume };
    }),
  );
  for (const [name, expected] of Object.entries(JSON.parse(read("scripts/expected.json")))) {
    const { strategy } = compileScript(await parseScript(read(`scripts/${name}`)));
    const { lines } = new Evaluator({ timeframe: "1d", bars }).evaluate(planStrategy(strategy));
    const [buy, sell] = [strategy.entries[0].when, strategy.exits![0].when].map((when) =>
      rows.filter((_, bar) => lines.get(when)![bar]).map((row) => row.slice(0, 10)),
    );
    expect({ buy, sell }, name).toEqual(expected);
  }
});
