import { deserialize } from "node:v8";
import { inflateRawSync } from "node:zlib";
import { planImport, type TradeChange } from "../../../../server/apis/journal/imports/plan.ts";
import type { ImportOptions } from "../../../../server/apis/journal/imports/statement.ts";

/** Plans a file's import into an empty USD account. */
export function planned(file: string | Buffer, options: Partial<ImportOptions> = {}) {
  const plan = planImport({
    file: Buffer.from(file),
    options: { userTimezone: "UTC", accountCurrency: "USD", ...options },
    history: { fills: "[]", digests: "{}" },
  });
  const trades = plan.tradeBatches
    .flatMap((batch): TradeChange[] => deserialize(inflateRawSync(batch)))
    .map(({ trade }) => trade);
  return { ...plan, trades, net: trades.map((trade) => Number(trade.net_pnl)) };
}
