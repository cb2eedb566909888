// The manual lists what a strategy can say, so that nobody needs the sources.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { compileFile } from "../../server/cli/backtest/languages.ts";
import { patterns } from "../../server/trading/indicators/patterns.ts";
import { indicators } from "../../server/trading/indicators/registry.ts";
import { BINARY_OPS, STATE_FIELDS, UNARY_OPS } from "../../server/trading/strategy/expression.ts";

const [engine, page] = ["engine", "indicators"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));

it("lists every indicator with its defaults and outputs, and every pattern", () => {
  for (const { name, params, outputs } of indicators.values()) {
    const row = page.split("\n").find((line) => line.startsWith(`| \`${name}\` |`));
    for (const [key, spec] of Object.entries(params))
      expect(row, name).toMatch(new RegExp(`\`${key}\` ${spec.default}[, ]`));
    expect(row, name).toContain(outputs.length > 1 ? `\`${outputs.join("`, `")}\`` : name);
  }
  expect(Object.keys(patterns).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

it("names every field and operation of a strategy, and its example compiles", async () => {
  const form = readFileSync("server/trading/strategy/form.ts", "utf8");
  const fields = [...form.matchAll(/(\w+)\?:/g)].map(([, name]) => name);
  const names = [...fields, ...UNARY_OPS, ...BINARY_OPS, ...STATE_FIELDS];
  expect(names.filter((name) => !engine.includes(`\`${name}\``))).toEqual([]);
  const example = /```json\n(.*?)```/s.exec(engine)![1];
  expect(await compileFile("example.json", example, "1d")).toMatchObject({ name: "Above the average" });
});
