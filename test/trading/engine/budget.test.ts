import { expect, it, vi } from "vitest";
import { MINUTE_MS } from "../../../server/trading/bars.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { tenant } from "../../apis/gateway/agent.ts";
import { researcher } from "../../apis/research/researcher.ts";
import { ok, useServer } from "../../support/server.ts";
import { occupyStepThread } from "../../support/threads.ts";
import { compare, price, submission } from "../languages/graph/graphs.ts";

const server = useServer({ clock: "2026-03-02T12:00:00Z" });

const ranking = (ranks: number, window: number) => `x = close * 0
for w in range(${5000 - ranks}, 5000):
    x = x + close.rolling(w).rank()
y = close.rolling(${window}).mean()
df["buy"] = x + y > 0
df["sell"] = x + y < 0`;

async function start(me, strategy_code: string, timeframe = "1m") {
  const trading_config = { symbol: "BTC/USDT", timeframe };
  const { strategy_id } = await me.post("/strategies", { strategy_name: "Ranks", strategy_code, trading_config });
  const path = `/strategies/${strategy_id}`;
  return { path, ...(await me.send("PATCH", path, { status: "running" })) };
}

it("refuses a strategy whose warm-up makes it too costly for its bars, and says why", async () => {
  const me = await tenant(server);
  const { path, response, error } = await start(me, ranking(190, 100_000));
  expect(response.status).toBe(400);
  expect(error.message).toMatch(/too costly to keep up.* on 299997 bars, warm-up included.*limit is 10 s/);
  expect((await me.get(path)).status).toBe("stopped");
  // The symbol has only some 4,000 daily bars to warm up on.
  const daily = await start(me, ranking(190, 100_000), "1D");
  expect((await me.patch(daily.path, { status: "stopped" })).status).toBe("stopped");
});

it("bounds what one user runs in all, and gives the room back on a stop", async () => {
  const me = await tenant(server);
  const code = ranking(20, 100_000);
  const started = [await start(me, code), await start(me, code), await start(me, code)];
  expect(started.map(({ response }) => response.status)).toEqual([200, 200, 400]);
  expect(started[2].error.message).toMatch(/With what you run already.*limit is 24 s/);
  await me.patch(started[0].path, { status: "stopped" });
  await me.patch(started[2].path, { status: "running" });
  for (const { path } of started) await me.patch(path, { status: "stopped" });
});

it("evaluates a costly strategy and a costly monitor off the request thread", async () => {
  const [me, watcher] = [await tenant(server), await researcher(server)];
  const evaluate = vi.spyOn(Evaluator.prototype, "evaluate");
  const { path } = await start(me, ranking(3, 5_000));
  const version = await watcher.ready(
    submission([price, compare("enter", "price", "gt", 1), compare("leave", "price", "lt", 1)]),
  );
  const body = {
    strategyVersionId: version.id,
    symbol: "BTCUSDT",
    timeframe: "15m",
    conditionRole: "entry_condition",
  } as const;
  const monitor = await ok(watcher.api.POST("/public/v1/signal-monitors", { body }));
  const when = { op: "rolling", statistic: "rank", of: "close", window: 5_000 };
  await server.runtime.db
    .updateTable("research_monitors")
    .set({ strategy: JSON.stringify({ entries: [{ side: "long", when, size: { kind: "equity", value: 1 } }] }) })
    .execute();

  await server.advance(15 * MINUTE_MS);
  await me.patch(path, { status: "stopped" });
  expect(evaluate).not.toHaveBeenCalled();
  evaluate.mockRestore();
  expect(await me.journal()).toHaveLength(1);
  const events = await ok(
    watcher.api.GET("/public/v1/signal-events", { params: { query: { monitorId: monitor.id } } }),
  );
  expect(events.data).toHaveLength(1);
});

it("holds no transaction while a script or a costly bar waits for a thread, and then does each once", async () => {
  const [me, unhindered] = [await tenant(server), await tenant(server)];
  const code = ranking(3, 5_000);
  const compiling = occupyStepThread(server, me.user.id);
  const starting = start(me, code);
  await compiling.expectWaiting(1, 0);
  compiling.release();
  const paths = [(await starting).path, (await start(unhindered, code)).path];
  expect(await me.get("/strategies")).toHaveLength(1);

  const stepping = occupyStepThread(server, me.user.id);
  const jump = server.advance(3 * MINUTE_MS);
  // The one that is open holds the lock of the jump.
  await stepping.expectWaiting(1, 1);
  stepping.release();
  await jump;

  const closing = occupyStepThread(server, me.user.id);
  const stop = me.post(`${paths[0]}/stop`);
  await closing.expectWaiting(1, 0);
  closing.release();
  await Promise.all([stop, unhindered.post(`${paths[1]}/stop`)]);
  const [{ net_pnl, quantity }] = await unhindered.journal();
  expect(await me.journal()).toMatchObject([{ net_pnl, quantity }]);
});
