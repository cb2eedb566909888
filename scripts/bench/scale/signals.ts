import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

const TRADES_PER_RUN = 10;
// biome-ignore format: one row of the trade list
const trade = {
  id: 1, side: "long", entryBar: 0, entryMs: 0, entryPrice: 100, entryFee: 0, quantity: 1, exits: [],
  exitBar: 1, exitMs: 1, exitPrice: 99, reason: "stop", fees: 0, pnl: -1,
};

export const signals: Prepare = async ({ url, createUser }, db) => {
  const credentials = { Authorization: `Bearer ${(await createUser()).keys.signals}` };
  const [send, sendV2] = ["v1", "v2"].map((version) => sender(`${url}/signals/api/${version}`, credentials));
  const rule = { name: "is_above_sma", timeframe: "1h", params: { window: 2 } };
  const entry = ["TRIGGER", "FILTER"].map((signal_type) => ({ ...rule, signal_type }));
  const create = (status = "inactive"): Promise<{ strategy: { id: string } }> =>
    send("/strategies", { name: "Rise", asset: "BTC", entry, status });
  const { id } = (await create("paper")).strategy;
  const strategy = `/strategies/${id}`;
  const backtest = { strategy_id: id, interval: "1h", start_date: "2025-01-05" };
  const { backtest_id: backtestId } = await send<{ backtest_id: string }>("/backtesting/backtest", backtest);
  const run = db.selectFrom("signal_runs").select("run_id").where("strategy_id", "=", id);
  const { run_id: runId } = await run.executeTakeFirstOrThrow();
  await db
    .insertInto("paper_run_trades")
    .values({ run_id: runId, trade: JSON.stringify(trade) })
    .execute();
  return {
    async grow(count): Promise<void> {
      const idle = { id: "gen_random_uuid()", run_id: "null", status: "'inactive'" };
      await copyRow(db, "signal_strategies", count, { ...idle, status: "'archived'", archived_at: PAST });
      // The others have a cap, which this share of ROWS stays under at the default size.
      await copyRow(db, "signal_strategies", count / 125, idle, `id = '${id}'`);
      // Each restart of a strategy is a run of its own.
      const runs = count / TRADES_PER_RUN;
      const run = `md5('signals' || n % ${runs})::uuid`;
      await copyRow(db, "paper_runs", runs, { id: run, stopped_at: PAST }, `id = '${runId}'`);
      await copyRow(db, "signal_runs", runs, { run_id: run });
      const numbered = "trade::jsonb || jsonb_build_object('id', n + 1)";
      await copyRow(db, "paper_run_trades", count, { run_id: run, trade: numbered }, `run_id = '${runId}'`);
      await copyRow(db, "jobs", count, { id: "gen_random_uuid()", result: "null" }, `id = '${backtestId}'`);
    },
    requests: {
      ...reads(send, [
        "/strategies?limit=50",
        "/strategies?include_archived=true",
        strategy,
        `/execution/portfolio?strategy_ids=${id}`,
        "/execution/positions",
        "/execution/positions?status=open",
        "/execution/trades",
        `/execution/trades?strategy_id=${id}`,
        "/execution/trades?asset=eth",
        "/execution/trades?outcome=win",
        `/backtests/${backtestId}`,
      ]),
      "create a strategy": () => create(),
      "rename a strategy": () => send(strategy, { name: "Rise" }, "PUT"),
      "evaluate a strategy": () => send(`/execution/evaluate/${id}`, { persist: false }),
      "archive, unarchive and start a strategy": async () => {
        for (const step of ["archive", "unarchive"]) await send(`${strategy}/${step}`, {});
        await send(`${strategy}/status`, { status: "paper" }, "PATCH");
      },
      "queue a backtest": () => sendV2("/backtests", backtest),
    },
  };
};
