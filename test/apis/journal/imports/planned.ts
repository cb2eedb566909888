import { deserialize } from "node:v8";
import { inflateRawSync } from "node:zlib";
import { planImport, type TradeBatch } from "../../../../server/apis/journal/imports/plan.ts";
import type { ImportOptions, JournalTrade } from "../../../../server/apis/journal/imports/statement.ts";

function decode({ additions }: TradeBatch): JournalTrade[] {
  const parse = (json: string) =>
    JSON.parse(json, (name, value) => (name === "trade_date" || name === "execution_time" ? new Date(value) : value));
  const trades = parse(additions.trades).map(({ realized_at, origin_key, ...trade }) => ({ ...trade, executions: [] }));
  for (const { position, ...execution } of parse(additions.executions)) trades[position - 1].executions.push(execution);
  return trades;
}

/** Plans a file's import into an empty USD account. */
export function planned(file: string | Buffer, options: Partial<ImportOptions> = {}) {
  const batches: Uint8Array[] = [];
  const request = {
    file: Buffer.from(file),
    options: { userTimezone: "UTC", accountCurrency: "USD", ...options },
    history: { fillPages: [], digests: "{}" },
  };
  const plan = planImport(request, (batch) => batches.push(batch));
  const trades = batches.flatMap((batch) => decode(deserialize(inflateRawSync(batch))));
  return { ...plan, trades, net: trades.map((trade) => Number(trade.net_pnl)) };
}
