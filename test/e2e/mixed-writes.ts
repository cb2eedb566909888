import { setTimeout } from "node:timers/promises";
import { createGatewayClient } from "../../generated/gateway/client.ts";
import { createJournalClient, unwrap } from "../../generated/journal/client.ts";
import { createPredictionsClient } from "../../generated/predictions/client.ts";
import type { ServerProcess } from "../../scripts/support/process.ts";

export const backtest = {
  code: 'output = {"signal": df["close"] > df["close"].rolling(20).mean()}',
  symbol: "ETH/USDT",
  timeframe: "1H",
  start_date: "2024-01-01",
  end_date: "2024-12-31",
} as const;

/** Kinds of write, each retried by the client until it is acknowledged, with the SQL that lists what took effect. */
export async function mixedWrites(server: ServerProcess) {
  const user = await server.createUser();
  const on = (api: string) => ({
    baseUrl: `${server.url}/${api}`,
    key: user.keys[api],
    retries: 500,
    baseDelayMs: 20,
    maxDelayMs: 1000,
  });
  const [journal, predictions] = [createJournalClient(on("journal")), createPredictionsClient(on("predictions"))];
  const gateway = createGatewayClient(on("gateway"));
  const [{ account_id }] = (await unwrap(journal.GET("/api/v1/accounts"))).data.accounts;
  const trade = { account_id, trade_date: "2024-05-01T14:00:00Z", direction: "long", net_pnl: 1 } as const;
  const fills = (symbol: string) =>
    Array.from(
      { length: 40 },
      (_, at) =>
        `2024-05-01 14:${String(at).padStart(2, "0")}:00,${symbol},${at % 2 ? "sell" : "buy"},1,${100 + at},stocks`,
    );
  const order = { marketId: "fictional-orbexin-phase-3", action: "BUY_YES", amountUsd: 0.001 } as const;

  return [
    {
      name: "journal trades",
      write: (symbol: string) => unwrap(journal.POST("/api/v1/trades", { body: { ...trade, symbol } })),
      stored: "select symbol from journal_trades where origin_key is null",
    },
    {
      name: "imports of 20 trades",
      write: (symbol: string) => {
        const file = new File(
          [["time,symbol,side,quantity,price,asset type", ...fills(symbol)].join("\n")],
          "fills.csv",
        );
        return unwrap(journal.POST("/api/v1/imports", { body: { file, account_id } }));
      },
      stored:
        "select symbol || case when count(*) = 20 then '' else ' in part' end from journal_trades where origin_key is not null group by symbol",
    },
    {
      name: "prediction trades",
      write: (key: string) =>
        unwrap(predictions.POST("/api/v1/trades", { params: { header: { "Idempotency-Key": key } }, body: order })),
      stored:
        "select idempotency_key from prediction_trades trade join ledger_transfers on reference = trade.id::text where status = 'settled'",
    },
    {
      name: "backtests",
      async write(key: string) {
        const body = { ...backtest, initial_capital: 1000 + Number(key.slice(1)) };
        const { job_id } = await unwrap(gateway.POST("/api/agent/v1/backtests", { body }));
        const read = () => unwrap(gateway.GET("/api/agent/v1/jobs/{job_id}", { params: { path: { job_id } } }));
        while (!(await read()).data.finished_at) await setTimeout(100);
      },
      stored: `select 'W' || (substring(input::text from '"initial_?[cC]apital":(\\d+)')::int - 1000) from jobs where lane = 'heavy'`,
    },
  ];
}
