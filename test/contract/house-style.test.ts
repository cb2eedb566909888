import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { redocly } from "../../scripts/generate/redocly.ts";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const number = (description?: string) => ({ type: "number", description });

const properties = {
  bare: { type: "string" },
  blank: { type: "string", description: " " },
  bareRef: ref("Text"),
  bareList: { type: "array", items: ref("Money") },
  nested: { type: "object", description: "A group.", properties: { inner: { type: "boolean" } } },
  price: number("The price of the fill."),
  rate: number("The win rate. Open trades do not count."),
  nullable: { description: "The fee.", oneOf: [number(), { type: "null" }] },
  list: { type: "array", description: "The closes.", items: number() },
  map: { type: "object", description: "Balances by asset.", additionalProperties: number() },

  text: { type: "string", description: "Needs no unit." },
  fee: number("In USD."),
  inherited: ref("Money"),
  narrowed: { ...ref("Money"), description: "The fee." },
  inheritedOrNull: { oneOf: [ref("Money"), { type: "null" }] },
  score: number("From -1 to 1."),
  code: { type: "integer", const: 0, description: "Success." },
};

const operation = {
  parameters: [
    { name: "symbol", in: "query", schema: { type: "string" } },
    { name: "timeout", in: "query", description: "How long to wait.", schema: { type: "integer" } },
    { name: "limit", in: "query", description: "How many to return.", schema: { type: "integer" } },
  ],
  responses: {
    200: {
      headers: {
        "X-Bare": { schema: { type: "string" } },
        "Retry-After": { description: "The wait.", schema: number() },
      },
      content: { "application/json": { schema: { type: "object", properties } } },
    },
  },
};

it("the lint refuses a field with no description, and a number with no unit, and no other field", async () => {
  const file = join(inject("scratchDir"), "undescribed.json");
  const components = { schemas: { Text: { type: "string" }, Money: number("In the account's currency.") } };
  writeFileSync(file, JSON.stringify({ openapi: "3.1.0", paths: { "/fills": { get: operation } }, components }));

  const { output } = await redocly("lint", "--format=stylish", file);
  const named = (verb: string) =>
    [...output.matchAll(new RegExp(`error +house/described-fields +${verb} \`(.+?)\``, "g"))]
      .map(([, name]) => name)
      .sort();
  expect(named("Describe")).toEqual(["X-Bare", "bare", "bareList", "bareRef", "blank", "inner", "symbol"]);
  expect(named("Name the unit of")).toEqual(["Retry-After", "list", "map", "nullable", "price", "rate", "timeout"]);
});
