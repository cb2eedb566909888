import { deserialize } from "node:v8";
import { inflateRawSync } from "node:zlib";
import type { TradeBatch } from "../../../../server/apis/journal/imports/changes.ts";
import type { JournalTrade } from "../../../../server/apis/journal/imports/journal-trade.ts";
import { planImport } from "../../../../server/apis/journal/imports/plan.ts";
import { presentImport } from "../../../../server/apis/journal/imports/present.ts";
import { type ImportContents, readContents } from "../../../../server/apis/journal/imports/read.ts";
import type { ImportOptions } from "../../../../server/trading/statements/statement.ts";

function decode({ additions }: TradeBatch): JournalTrade[] {
  const parse = (json: string) =>
    JSON.parse(json, (name, value) => (name === "trade_date" || name === "execution_time" ? new Date(value) : value));
  const trades = parse(additions.trades).map(({ realized_at, origin_key, ...trade }) => ({ ...trade, executions: [] }));
  for (const { position, ...execution } of parse(additions.executions)) trades[position - 1].executions.push(execution);
  return trades;
}

/** Plans a file's import into an empty USD account. */
export function planned(file: string | Buffer, given: Partial<ImportOptions> = {}) {
  const options = { userTimezone: "UTC", accountCurrency: "USD", ...given };
  return plannedFrom(readContents(Buffer.from(file), options), options);
}

export function plannedFrom(contents: ImportContents, options: ImportOptions) {
  const batches: Uint8Array[] = [];
  const plan = planImport(contents, options, { fillPages: [], digests: "{}" }, (batch) => batches.push(batch));
  const trades = batches.flatMap((batch) => decode(deserialize(inflateRawSync(batch))));
  const { warnings, reconciliation, skipped_rows, ignored_columns } = presentImport(plan, "USD", true);
  return {
    ...plan,
    trades,
    net: trades.map((trade) => Number(trade.net_pnl)),
    open: Object.fromEntries(plan.openPositions.map(({ symbol, quantity }) => [symbol, Number(quantity)])),
    warnings,
    ...reconciliation,
    skipped: Object.fromEntries(skipped_rows.map(({ kind, count }) => [kind, count])),
    ignored: ignored_columns,
  };
}
