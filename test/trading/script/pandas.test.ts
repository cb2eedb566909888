import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { mapColumns, sliceBars } from "../../../server/trading/bars.ts";
import { compileScript } from "../../../server/trading/languages/script/compile.ts";
import { parseScript } from "../../../server/trading/languages/script/parse.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { planStrategy } from "../../../server/trading/strategy/plan.ts";
import { checkStrategy } from "../../../server/trading/strategy/validate.ts";

const [fixture, loops] = ["pandas", "loops"].map((name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8")),
);
const numbers = (text: string) => Float64Array.from(text.split(" "), (word) => Number(word.replace("inf", "Infinity")));
const bars = mapColumns((name) => numbers(fixture.bars[name]));

it.each(Object.entries<string>({ ...fixture.cases, ...loops.cases }))(
  "equals pandas, and reads no later bar: %s",
  async (program, values) => {
    const compiled = compileScript(await parseScript(`import math\n${fixture.prelude}${program}\ndf['buy'] = x`));
    const strategy = checkStrategy(JSON.parse(JSON.stringify(compiled.strategy)));
    const lineOn = (some) =>
      new Evaluator({ timeframe: "4h", bars: some })
        .evaluate(planStrategy(strategy))
        .lines.get(strategy.entries[0].when)!;
    const ours = lineOn(bars);
    const expected = [...numbers(values)];
    // pandas' running variance leaves noise of about 1e-7 where a window is flat.
    const tolerance = program.includes("std") || program.includes("BOLL") ? 1e-6 : 1e-9;
    const isNear = (value, i) => Math.abs(value - expected[i]) <= tolerance * Math.max(1, Math.abs(value));
    expect([...ours].map((value, i) => (isNear(value, i) ? expected[i] : value))).toEqual(expected);
    expect(lineOn(sliceBars(bars, 0, 17))).toEqual(ours.subarray(0, 17));
  },
);
