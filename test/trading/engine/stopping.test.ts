import { expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { startPaperRun, stopPaperRun } from "../../../server/trading/paper/runs.ts";
import { tenant } from "../../apis/gateway/agent.ts";
import { useServer } from "../../support/server.ts";
import { csvOf } from "../exchange/floor.ts";
import { closedTrades } from "./closed-trades.ts";

const server = useServer({ clock: "2021-02-01T00:00:00Z" });

it.each([
  ["sells at the latest price", 2, undefined, { exitPrice: 80, pnl: -200, reason: "end" }],
  [
    "is stopped out as it would be if left alone",
    2,
    { stop: { kind: "fraction", value: 0.05 } },
    { exitPrice: 95, pnl: -50, reason: "stop" },
  ],
  ["first takes an entry whose open has passed", 1, undefined, { entryPrice: 100, exitPrice: 80, pnl: -200 }],
])("a daily run that is stopped at 20:00, after a fall at 10:00, %s", async (_, days, protection, trade) => {
  const fromMs = Math.ceil((await server.runtime.clock.now()).getTime() / DAY_MS) * DAY_MS;
  await server.advance(new Date(fromMs).toISOString());
  const hours = [...Array(24 * days + 10).fill(100), [100, 100, 80, 80], ...Array(20).fill(80)];
  const { symbol } = await server.importCandles("Crypto", `D${fromMs}`, csvOf(fromMs, hours), "1h");
  const { id: userId } = await server.createUser();
  const strategy: any = { entries: [{ side: "long", when: 1, size: { kind: "quantity", value: 10 } }], protection };
  const run = await server.transact(async (context) =>
    startPaperRun(context, {
      strategy,
      timeframe: "1d",
      listing: await requireSymbol(context, symbol),
      userId,
      api: "signals",
    }),
  );
  const { now } = await server.advance(days * DAY_MS + 20 * HOUR_MS);
  const { state } = await server.transact((context) => stopPaperRun(context, userId, run.id));
  const trades = await closedTrades(server, run.id);
  expect(trades).toMatchObject([protection ? trade : { ...trade, exitMs: Date.parse(now) }]);
  expect(state.balance).toBe(10_000 + trade.pnl);
});

it("a trade too large for the journal halts its run with a message, and the run can be stopped", async () => {
  const me = await tenant(server);
  const strategy_code = 'df["buy"] = close > open\ndf["sell"] = close < open';
  const trading_config = { symbol: "BONK/USDT", timeframe: "1H", initial_capital: 1e12 };
  const path = `/strategies/${(await me.post("/strategies", { strategy_name: "Whale", strategy_code, trading_config })).strategy_id}`;
  await me.patch(path, { status: "running" });
  await server.advance(12 * HOUR_MS);
  expect(await me.get(path)).toMatchObject({
    note: expect.stringContaining("too large for the journal"),
    paper: { closed_trades: 1 },
  });
  expect((await me.patch(path, { status: "stopped" })).status).toBe("stopped");
});
