import { exec } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { createSignalsClient } from "../../../generated/signals/client.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { ok, useServer } from "../../support/server.ts";
import { createTrader, onEveryRise, rule } from "./trader.ts";

const server = useServer();
const page = packagePath("../shared/reference/signals.txt");
const [trigger, filter] = onEveryRise;

it("fills in the defaults, and takes a login token as well as a key", async () => {
  const { user, create, at } = await createTrader(server);
  const created = await create({ entry: [rule("rsi_oversold", "TRIGGER", {}, "1D"), filter], description: "Note" });
  expect(created).toMatchObject({
    status: "inactive",
    user_id: user.id,
    org_id: user.workspace_id,
    description: "Note",
    rules: { name: "my_rise", asset: "BTC", entry: [{ timeframe: "1D" }, {}], exit: [], reward_factor: 2 },
    execution_config: {
      max_risk_per_trade: 0.01,
      reward_factor: 2,
      stop_loss_calculation: "dynamic_atr",
      atr_period: 14,
      atr_volatility_factor: 2,
    },
    execution_state: { cash_balance: 10_000, account_value: 10_000, total_trades: 0, num_open_positions: 0 },
  });
  const session = createSignalsClient({ baseUrl: `${server.url}/signals`, token: user.session_token });
  expect((await ok(session.GET("/api/v1/strategies/{strategy_id}", at(created.id)))).strategy).toEqual(created);
  const defaults = await ok(session.GET("/api/v1/config/execution-defaults"));
  const { backtest_defaults, ...sections } = await ok(session.GET("/api/v1/config/trading-defaults"));
  expect([created.execution_config, Object.assign({}, ...Object.values(sections))]).toEqual([defaults, defaults]);
});

it.each([
  [{ name: undefined }, "MISSING_FIELD", /name is required/],
  [{ entry: [trigger] }, "VALIDATION_ERROR", /exactly 1 TRIGGER and 1 FILTER/],
  [{ entry: [trigger, trigger] }, "VALIDATION_ERROR", /2 TRIGGER and 0 FILTER/],
  [{ exit: [filter] }, "VALIDATION_ERROR", /^exit/],
  [{ exit: [trigger, filter, filter] }, "VALIDATION_ERROR", /at most 1 FILTER/],
  [{ entry: [rule("rsi_oversld", "TRIGGER"), filter] }, "VALIDATION_ERROR", /entry.0.name.*rsi_oversold/],
  [{ entry: [trigger, rule("is_above_sma", "FILTER")] }, "VALIDATION_ERROR", /entry.1.params.window is required/],
  [{ entry: [rule("rsi_cross_up", "TRIGGER", { window: 1.5 }), filter] }, "VALIDATION_ERROR", /integer from 2 to 100/],
  [{ entry: [rule("rsi_cross_up", "TRIGGER", { windw: 5 }), filter] }, "VALIDATION_ERROR", /did you mean window/],
  [{ asset: "NOSUCH" }, "VALIDATION_ERROR", /no symbol/],
])("refuses %j", async (body, code, message) => {
  const { response, error } = await (await createTrader(server)).post(body);
  expect([response.status, error]).toMatchObject([
    400,
    { code, error: "Bad Request", message: expect.stringMatching(message) },
  ]);
});

it("pages, updates, archives, deletes and brings back", async () => {
  const { api, at, create, get, setStatus } = await createTrader(server);
  const [a, b, c] = [
    await create({ exit: [trigger] }),
    await create({ exit: [trigger, filter] }),
    await create({ status: "draft" }),
  ];
  const list = (query = {}) => ok(api.GET("/api/v1/strategies", { params: { query } }));
  expect(await list({ skip: 1, limit: 1 })).toMatchObject({ strategies: [{ id: b.id }], total: 3, skip: 1, limit: 1 });

  const body = { name: "Renamed", rules: { ...a.rules, exit: [] }, execution_config: { reward_factor: 3 } };
  const { strategy } = await ok(api.PUT("/api/v1/strategies/{strategy_id}", { ...at(a.id), body }));
  expect(strategy).toMatchObject({
    rules: { name: "renamed", exit: [], reward_factor: 3 },
    execution_config: { atr_period: 14 },
  });
  const funded = await ok(
    api.PATCH("/api/v1/strategies/{strategy_id}/execution-state", { ...at(a.id), body: { cash_balance: 500 } }),
  );
  expect(funded.strategy.execution_state.account_value).toBe(500);
  expect(await ok(setStatus(a.id, "live"))).toMatchObject({
    message: expect.stringContaining("no live orders"),
    strategy: { execution_state: { cash_balance: 500, data_source: "simulated" } },
  });

  await ok(api.POST("/api/v1/strategies/{strategy_id}/archive", at(b.id)));
  expect(await ok(api.DELETE("/api/v1/strategies/{strategy_id}", at(c.id)))).toMatchObject({ success: true });
  expect([(await ok(get(b.id))).strategy.archived, (await get(c.id)).error?.code]).toEqual([
    true,
    "RESOURCE_NOT_FOUND",
  ]);
  expect([await list(), await list({ include_archived: true })]).toMatchObject([
    { total: 1, skip: 0, limit: 100 },
    { total: 3 },
  ]);
  await ok(api.POST("/api/v1/strategies/{strategy_id}/unarchive", at(c.id)));
  expect((await ok(get(c.id))).strategy).toMatchObject({ status: "inactive", archived: false });
});

it("shows a strategy to its organisation, and lets only its owner change it", async () => {
  const [owner, colleague] = [await createTrader(server), await createTrader(server)];
  const { id, org_id } = await owner.create();
  expect((await colleague.get(id)).response.status).toBe(404);
  await ok(
    server.admin.PUT("/v1/users/{userId}/organisation", {
      params: { path: { userId: colleague.user.id } },
      body: { org_id },
    }),
  );
  expect((await ok(colleague.api.GET("/api/v1/strategies"))).strategies).toMatchObject([{ id }]);
  expect((await colleague.api.DELETE("/api/v1/strategies/{strategy_id}", colleague.at(id))).error?.code).toBe(
    "PERMISSION_DENIED",
  );
  expect((await createSignalsClient({ baseUrl: `${server.url}/signals` }).GET("/api/v1/strategies")).error?.code).toBe(
    "AUTH_REQUIRED",
  );
});

it.skipIf(!existsSync(page))("runs the vendor's examples with only the host, key and id changed", async () => {
  const { user } = await createTrader(server);
  const commands = readFileSync(page, "utf8").match(/^curl (?:.*\\\n)*(?:-d '[^']*'|.*)/gm)!;
  let id = "";
  const [list, create, get, remove, patch] = commands;
  for (const command of [list, create, get, patch, remove]) {
    const local = command.replace("http://localhost:5001", `${server.url}/signals`).replace(/[0-9a-f-]{36}/, id);
    const reply = JSON.parse(
      (await promisify(exec)(local, { env: { ...process.env, TOKEN: user.keys.signals } })).stdout,
    );
    expect(reply.success, command).toBe(true);
    id ||= reply.strategy?.id ?? "";
  }
});
