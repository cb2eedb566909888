import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileTokens, compileTree } from "../../../server/trading/languages/tokens/compile.ts";
import { writeTokens } from "../../../server/trading/languages/tokens/write.ts";
import { ok, useServer } from "../../support/server.ts";
import { submission } from "../../trading/languages/graph/graphs.ts";
import { at, refusal, researcher } from "./researcher.ts";

const server = useServer({ clock: "2026-12-01T00:00:00Z" });
const token = (type, params?) => ({ type, params });
const close = token("market_data_operand", { marketField: "close" });
const gt = token("comparison_condition", { compareOperator: "gt" });
const number = (value) => token("constant_operand", { value });
const macd = (output) => token("oscillator_operand", { name: "macd", args: { fast_length: 8, output } });
const rising = [macd("macd"), token("cross_condition", { crossOperator: "cross_up" }), macd("signal")];

describe("tokens", () => {
  it("compile to a fragment that backtests like the same graph written by hand", async () => {
    const { api, ready, backtest } = await researcher(server);
    const { fragment }: any = await ok(api.POST("/public/v1/blocks/compile", { body: { tokens: rising } }));
    const line = (output) => ({ id: output, kind: "indicator", indicator: "macd", args: { fast_length: 8 }, output });
    const enter = { id: "enter", kind: "cross", op: "cross_up", left: { ref: "macd" }, right: { ref: "signal" } };
    const risk = { trailingStop: { distancePercent: 5 } };
    const tradesOf = async (payload) => (await backtest((await ready(payload)).id, "BTCUSDT")).trades;
    const trades = await tradesOf(
      submission(fragment.nodes, { risk, entry: { trigger: fragment.assemblyHints.entryTrigger } }),
    );
    expect(trades.length).toBeGreaterThan(5);
    expect(trades).toEqual(await tradesOf(submission([line("macd"), line("signal"), enter], { risk })));
  });

  it.each([
    [[close, gt], "tokens", /end too early/],
    [[close, close], "tokens[1]", /cannot stand here/],
    [[token("market_operand")], "tokens[0].type", /no token type/],
    [[close, gt, token("oscillator_operand", { name: "rsii" })], "tokens[2].params.name", /no indicator/],
    [[macd("line"), gt, number(0)], "tokens[0].params.args.output", /no output/],
    [
      [close, token("comparison_condition", { compareOperator: ">" }), number(1)],
      "tokens[1].params.compareOperator",
      /one of/,
    ],
    [[token("state_condition", { triggerTokens: [close] })], "tokens[0].params.triggerTokens", /end too early/],
    [[token("pattern_condition", { pattern: "hammer", id: "x" })], "tokens[0].params", /no parameter/],
    [Array(30).fill(token("logic_not")), "tokens", /nest more than/],
  ])("name the fault in case %#", (tokens, path, message) => {
    expect(compileTokens(tokens, {})).toEqual({
      issues: [expect.objectContaining({ path, message: expect.stringMatching(message) })],
    });
  });

  it("spell any syntax tree, and read back as that tree", () => {
    const leaf = fc.constantFrom<any>(
      { kind: "market", field: "volume", offset: 1 },
      { kind: "indicator", indicator: "bbands", args: { length: 10 }, output: "upper" },
      { kind: "pivot", pivotKind: "low", left: 2, right: 3 },
    );
    const { condition } = fc.letrec<any>((tie) => {
      const [value, condition] = [tie("value"), tie("condition")];
      const node = (kind, fields, fixed = {}) => fc.record(fields).map((made) => ({ kind, ...made, ...fixed }));
      const pair = (of) => fc.tuple(of, of);
      return {
        value: fc.oneof(
          { maxDepth: 2 },
          leaf,
          node("math", { args: pair(value) }, { op: "add" }),
          node("rolling", { source: value }, { op: "max", period: 5 }),
        ),
        condition: fc.oneof(
          { maxDepth: 3 },
          node("compare", { left: value }, { op: "lt", right: { const: 3 } }),
          node("near", { left: value, right: value }, { tolerance: { mode: "absolute", value: 2 } }),
          node("between", { value, lower: value, upper: value }),
          node("event", {}, { name: "pivot_confirmed", args: { pivotKind: "high", left: 2, right: 2 } }),
          node("all", { items: pair(condition) }),
          node("any", { items: pair(condition) }),
          node("not", { item: condition }),
          node("state_machine", { set: condition, reset: condition }, { ttlBars: 4 }),
          node("sequence", { steps: pair(fc.record({ expr: condition, maxBars: fc.constant(9) })) }),
        ),
      };
    });
    const readsBack = (made) => {
      const tree = JSON.parse(JSON.stringify(made));
      expect(compileTokens(writeTokens(compileTree(tree, "expr", {}).compiled!.tree), {}).compiled?.tree).toEqual(tree);
    };
    fc.assert(fc.property(condition, readsBack), { seed: 19, numRuns: 60 });
  });

  it("come from a condition, or from a strategy's part in that role", async () => {
    const { api } = await researcher(server);
    const materialize = (body) => ok(api.POST("/public/v1/token-grammar/materialize", { body }));
    const hammer = { kind: "pattern", name: "hammer" };
    const tokens = [{ type: "pattern_condition", params: { pattern: "hammer" } }];
    expect(await materialize({ expr: hammer })).toMatchObject({ valid: true, source: "expr", tokens });
    const exit = await materialize({ role: "exit", ast: { Strategy: { exits: [{ when: hammer }] } } });
    expect(exit).toMatchObject({ tokens, fragment: { assemblyHints: { signalExit: { when: { ref: "pattern_1" } } } } });
    expect(await materialize({ ast: {} })).toMatchObject({ valid: false, issues: [{ path: "ast.entry.trigger" }] });
    const { tokenTypes } = await ok(api.GET("/public/v1/token-grammar"));
    expect(tokenTypes).toContainEqual(expect.objectContaining({ type: "cross_condition", params: ["crossOperator"] }));
  });
});

describe("blocks", () => {
  it("are saved, listed before the presets, changed and deleted, in their workspace alone", async () => {
    const [{ api }, stranger] = [await researcher(server), await researcher(server)];
    const body = { name: "MACD turns", tokens: rising, category: "Momentum" as const, tags: ["macd"] };
    const { id: blockId } = await ok(api.POST("/public/v1/blocks", { body }));
    const list = (query, client = api) => ok(client.GET("/public/v1/blocks", { params: { query } }));
    const names = async (query) => (await list(query)).data.map(({ name }) => name);
    expect(await names({ category: "Momentum", limit: 2 })).toEqual(["MACD turns", "RSI rises through 30"]);
    expect(await names({ category: "Momentum", limit: 2, page: 2 })).toEqual(["RSI falls through 70"]);
    expect(await list({ tags: "macd,atr" })).toMatchObject({ categoryCounts: { Momentum: 1, Volatility: 1 } });
    expect((await list({ filter: "custom" }, stranger.api)).data).toEqual([]);
    expect(await refusal(stranger.api.GET("/public/v1/blocks/{blockId}", at({ blockId })))).toBe("404 not_found");

    const change = (body, id = blockId) => api.PATCH("/public/v1/blocks/{blockId}", { ...at({ blockId: id }), body });
    expect(await refusal(change({ tokens: [close] }))).toBe("400 validation_failed");
    expect(await ok(change({ type: "indicator", tokens: [close] }))).toMatchObject({
      name: "MACD turns",
      tokens: [close],
    });
    expect(await refusal(change({ name: "Mine" }, "preset_hammer"))).toBe("403 forbidden");
    await ok(api.DELETE("/public/v1/blocks/{blockId}", at({ blockId })));
    expect(await names({ filter: "custom" })).toEqual([]);
    for (const { tokens } of (await list({})).data) expect(compileTokens(tokens, {}).issues).toEqual([]);
  });
});
