import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { RepairError, validateWithRepairLoop, waitForBacktest } from "../../../client/research.ts";
import { loadContract } from "../../../server/http/contract/load.ts";
import { kinds } from "../../../server/trading/languages/graph/kinds.ts";
import { connectMcp } from "../../support/mcp.ts";
import { ok, useServer } from "../../support/server.ts";
import {
  applySuggestions,
  average,
  compare,
  crossNodes,
  price,
  ref,
  submission,
} from "../../trading/languages/graph/graphs.ts";
import { at, refusal, researcher } from "./researcher.ts";

const server = useServer();
const strategy = "/public/v1/strategies/{strategyId}";
const version = `${strategy}/versions/{version}` as const;
const finalize = `${strategy}/versions/finalize` as const;
const validate = (user, body) => ok<any>(user.api.POST("/public/v1/strategies/validate", { body }));
const recent = { range: { start: "1y" } };

it("an agent discovers, repairs, creates, finalises and backtests", async () => {
  const user = await researcher(server, "free");
  const { api } = user;
  expect((await ok(api.GET("/public/v1"))).workflow).toHaveLength(7);
  await ok(api.GET("/public/v1/health"));
  await ok(api.GET("/public/v1/workspace"));
  const { instruments, limits } = await ok(api.GET("/public/v1/capabilities"));
  expect([instruments[0].symbol, limits.maxEntryConditions]).toEqual(["BTCUSDT", 10]);
  const faulty = submission([average("fast", 10, { indicator: "smaa" }), ...crossNodes().slice(1)]);
  await expect(validateWithRepairLoop(api, faulty, (same) => same, 2)).rejects.toBeInstanceOf(RepairError);
  const refused = await api.POST("/public/v1/strategies", { body: { name: "Cross", ...faulty } });
  expect(refused.error).toMatchObject({
    statusCode: 400,
    errorCode: "validation_failed",
    issues: [{ code: "UNKNOWN_INDICATOR" }],
  });
  const payload = await validateWithRepairLoop(api, faulty, (current, { issues }) => applySuggestions(current, issues));
  const draft = await ok(api.POST("/public/v1/strategies", { body: { name: "Cross", ...payload } }));
  expect(await refusal(user.queue(draft.versions[0].id, "BTCUSDT"))).toBe("409 STRATEGY_NOT_FINALIZED");
  const ready = await ok(api.POST(finalize, { ...at({ strategyId: draft.id }), body: { version: 1, ...payload } }));
  const queued = await ok(user.queue(ready.id, "BTCUSDT", recent));
  expect(queued).toMatchObject({ status: "queued", result: null, source: "simulated" });
  expect((await waitForBacktest(api, queued.id)).result?.summaryJson.totalPositions).toBeGreaterThan(0);
  expect(await ok(api.GET("/public/v1/usage"))).toMatchObject({
    budget: { usedUsd: 0.1, remainingUsd: 99.9 },
    limits: { strategies: { used: 1, max: 25 }, savedResults: { used: 1 } },
  });
});

const guide = "../shared/reference/research-guide.txt";
it.skipIf(!existsSync(guide))("the vendor guide's examples run as written", async () => {
  const text = readFileSync(guide, "utf8");
  const user = await researcher(server, "free");
  const payload = JSON.parse(/-d '(.*?)'/s.exec(text)![1]);
  expect(await validate(user, payload)).toMatchObject({ valid: true, issues: [] });
  const literal = /config: (\{.*?\n {2}\}),/s.exec(text)![1];
  const config = JSON.parse(
    literal
      .replace(/(\w+):/g, '"$1":')
      .replaceAll("'", '"')
      .replace(/,(\s*[}\]])/g, "$1"),
  );
  expect(
    (await user.backtest((await user.ready(payload)).id, "BTCUSDT", config)).summaryJson.totalFees,
  ).toBeGreaterThan(0);
});

it("every indicator, output, pattern and state field in the capabilities runs", async () => {
  const user = await researcher(server);
  const { indicators, enums, signalGraph } = await ok(user.api.GET("/public/v1/capabilities"));
  expect(loadContract("research").components.schemas?.NodeKind.enum).toEqual(signalGraph.nodeKinds);
  expect(signalGraph.nodeKinds).toEqual(Object.keys(kinds));
  const values = [
    ...indicators.flatMap(({ id, outputs = [undefined], args }) =>
      outputs.map((output) => ({
        kind: "indicator",
        indicator: id,
        output,
        args: Object.fromEntries(args.map((arg) => [arg.name, arg.default])),
      })),
    ),
    ...enums.stateFields.map((field) => ({ kind: "state", field })),
    ...enums.marketFields.map((field) => ({ kind: "market", field })),
  ].map((node, i) => ({ ...node, id: `v${i}` }));
  const tests = [
    ...values.map(({ id }) => compare(`is_${id}`, id, "gt", 0)),
    ...enums.patterns.map((name) => ({ id: name, kind: "pattern", name })),
  ];
  const { id, warnings } = await user.ready(
    submission([...values, ...tests, { id: "enter", kind: "any", items: tests.map((test) => ref(test.id)) }]),
  );
  expect(warnings).toEqual([]);
  expect((await user.backtest(id, "AAPL", recent)).trades).toHaveLength(1);
});

it("refuses 10,000 nodes, a cycle and too many conditions with issues", async () => {
  const user = await researcher(server, "free");
  const many = (count) => Array.from({ length: count }, (_, i) => compare(`c${i}`, "price", "gt", i));
  const codes = async (nodes) => (await validate(user, submission(nodes))).issues.map(({ code }) => code);
  expect(await codes(many(10_000))).toEqual(["GRAPH_TOO_LARGE"]);
  expect(await codes([{ id: "enter", kind: "not", item: ref("enter") }])).toEqual(["CYCLE"]);
  expect(
    await codes([price, ...many(11), { id: "enter", kind: "all", items: many(11).map(({ id }) => ref(id)) }]),
  ).toEqual(["TIER_LIMIT_EXCEEDED"]);
  expect(await validate(user, { settings: { maxConcurrentPositions: 0 } })).toMatchObject({
    valid: false,
    summary: { errors: 2 },
  });
});

it("drafts change, finalised versions do not, and the trash can be undone", async () => {
  const user = await researcher(server);
  const { api } = user;
  const variant = (warmupPeriod) => submission(crossNodes(), { settings: { warmupPeriod } });
  const first = await user.ready(variant(50), "Golden 100%");
  const { strategyId } = first;
  const [path, one, two] = [at({ strategyId }), at({ strategyId, version: 1 }), at({ strategyId, version: 2 })];
  expect(await refusal(api.PATCH(version, { ...one, body: variant(60) }))).toBe("409 version_locked");
  expect(await refusal(api.POST(finalize, { ...path, body: { version: 1, ...variant(60) } }))).toBe(
    "409 version_locked",
  );
  expect(await refusal(api.POST(finalize, { ...path, body: variant(50) }))).toBe("409 DUPLICATE_VERSION");
  expect(await refusal(api.DELETE(version, one))).toBe("409 last_version");
  const fork = (forkedFromVersionId) =>
    api.POST(`${strategy}/versions`, { ...path, body: { ...variant(60), forkedFromVersionId } });
  expect(await refusal(fork(strategyId))).toBe("400 validation_failed");
  const draft = await ok(fork(first.id));
  expect(await refusal(fork(first.id))).toBe("409 DUPLICATE_VERSION");
  expect(await refusal(api.PATCH(strategy, { ...path, body: { primaryVersionId: draft.id } }))).toBe(
    "400 validation_failed",
  );
  await ok(api.PATCH(version, { ...two, body: variant(70) }));
  expect(await ok(api.GET(version, two))).toMatchObject({
    status: "draft",
    settings: { warmupPeriod: 70 },
    forkedFromVersionId: first.id,
  });
  await ok(api.DELETE(version, two));
  const third = await ok(api.POST(finalize, { ...path, body: variant(5) }));
  expect(third).toMatchObject({ version: 3, status: "ready", warnings: [{ code: "WARMUP_TOO_SHORT" }] });
  await ok(api.POST(`${version}/archive`, one));
  expect(await refusal(user.queue(first.id, "AAPL"))).toBe("409 STRATEGY_NOT_FINALIZED");
  expect((await ok(api.POST(`${version}/restore`, one))).status).toBe("ready");
  expect((await ok(api.PATCH(strategy, { ...path, body: { primaryVersionId: third.id } }))).primaryVersionId).toBe(
    third.id,
  );

  const confirmed = { ...path, body: { confirm: true as const } };
  const total = async (query) => (await ok(api.GET("/public/v1/strategies", { params: { query } }))).pagination.total;
  await ok(user.queue(first.id, "AAPL", recent));
  expect(await refusal(api.DELETE(version, one))).toBe("409 version_in_use");
  expect(await refusal(api.POST(`${strategy}/purge`, confirmed))).toBe("409 strategy_not_trashed");
  await ok(api.POST(`${strategy}/trash`, confirmed));
  expect([
    await total({}),
    await total({ status: "trashed", search: "n 100%", limit: 1 }),
    await total({ status: "all", search: "_" }),
  ]).toEqual([0, 1, 0]);
  await ok(api.POST(`${strategy}/restore`, path));
  expect((await ok(api.GET(strategy, path))).versions.map((each) => each.version)).toEqual([3, 1]);
  await ok(api.POST(`${strategy}/trash`, confirmed));
  await ok(api.POST(`${strategy}/purge`, confirmed));
  expect(await refusal(api.GET(strategy, path))).toBe("404 not_found");
  expect((await ok(api.GET("/public/v1/backtests"))).data).toEqual([]);
});

it("each template can be copied, and trades", async () => {
  const user = await researcher(server);
  const list = async (query) => (await ok(user.api.GET("/public/v1/system-strategies", { params: { query } }))).data;
  expect(await list({ tags: "rsi,channel", category: "breakout" })).toEqual([
    await ok(user.api.GET("/public/v1/system-strategies/{key}", at({ key: "channel-breakout" }))),
  ]);
  for (const { key } of await list({})) {
    const { id } = await ok(user.api.POST("/public/v1/system-strategies/{key}/copy", { ...at({ key }), body: {} }));
    const ready = await ok(user.api.POST(finalize, { ...at({ strategyId: id }), body: { version: 1 } }));
    expect(ready.warnings).toEqual([]);
    expect(
      (await user.backtest(ready.id, "ETH", { range: { start: "2021-01-01", end: "2024-12-31" } })).trades,
      key,
    ).not.toEqual([]);
  }
});

it("MCP offers the guide's eight tools", async () => {
  const user = await researcher(server);
  const mcp = await connectMcp(`${server.url}/research/mcp`, user.keys.research);
  expect((await mcp.listTools()).tools.map(({ name }) => name).sort()).toEqual([
    "create_strategy",
    "finalize_strategy_version",
    "get_backtest",
    "get_capabilities",
    "get_manifest",
    "get_workspace_context",
    "run_backtest",
    "validate_strategy",
  ]);
  const { content } = await mcp.callTool({ name: "validate_strategy", arguments: submission(crossNodes()) });
  expect(JSON.parse((content as any)[0].text).valid).toBe(true);
});
