import { setImmediate as nextTurn } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import type { Handlers } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { numberOrNull } from "../envelope.ts";
import { type ExecutionRow, executionsOf } from "../executions/queries.ts";
import { tagNamesOn } from "../tags/queries.ts";
import type { TradeSelection } from "../trades/filters.ts";
import { particularsOf } from "../trades/present.ts";
import { listed, oldestFirst, type Position, positionOf, type TradeRow } from "../trades/queries.ts";
import { COLUMN_NAMES, type ExportedTrade, guard } from "./columns.ts";

/** No connection is held between batches, so a slow download costs the pool nothing. */
const BATCH_TRADES = 250;

function present(row: TradeRow, fills: ExecutionRow[], tags: string[]): ExportedTrade {
  const head = {
    trade_number: row.trade_number,
    trade_date: row.trade_date.toISOString(),
    realized_at: row.realized_at.toISOString(),
    account: row.account_name,
    currency: row.currency,
    symbol: row.symbol,
    asset_type: row.asset_type,
    direction: row.direction,
    quantity: numberOrNull(row.quantity),
    gross_pnl: Number(row.gross_pnl),
    fees: Number(row.fees),
    net_pnl: Number(row.net_pnl),
    strategy: row.strategy,
    setup: row.setup,
    grade: row.trade_quality_grade,
  };
  const executions = fills.map(({ type, price, quantity, execution_time, sort_order }) => ({
    type,
    price: Number(price),
    quantity: Number(quantity),
    execution_time: execution_time?.toISOString() ?? null,
    sort_order,
  }));
  // Spreading this many fields would take most of an export's time.
  return Object.assign(head, particularsOf(row), { tags, executions });
}

interface Batch {
  rows: TradeRow[];
  fills: Map<number, ExecutionRow[]>;
  tags: Map<number, string[]>;
}

async function loadBatch(db: Db, selection: TradeSelection, after?: Position): Promise<Batch> {
  const rows = await oldestFirst(db, selection, BATCH_TRADES, after);
  const ids = rows.map(({ id }) => id);
  const fills = new Map<number, ExecutionRow[]>(ids.map((id) => [id, []]));
  const [executions, tags] = await Promise.all([executionsOf(db, ids), tagNamesOn(db, ids)]);
  for (const fill of executions) fills.get(fill.trade_id)?.push(fill);
  return { rows, fills, tags };
}

/** The database reads the next batch while this one is written out. */
async function* batchesOf(db: Db, selection: TradeSelection): AsyncGenerator<ExportedTrade[]> {
  let next: Promise<Batch> | undefined = loadBatch(db, selection);
  while (next) {
    const { rows, fills, tags }: Batch = await next;
    next = rows.length === BATCH_TRADES ? loadBatch(db, selection, positionOf(rows[rows.length - 1])) : undefined;
    // The download may be dropped before that batch is awaited.
    next?.catch(() => {});
    // Sending its query takes a turn of the event loop.
    await nextTurn();
    yield rows.map((row) => present(row, fills.get(row.id) ?? [], tags.get(row.id) ?? []));
  }
}

async function* asItems(batches: AsyncIterable<ExportedTrade[]>): AsyncGenerator<ExportedTrade> {
  for await (const batch of batches) yield* batch;
}

/** Text is always quoted, so that a spreadsheet that splits on semicolons cannot start a cell in the middle of it. */
async function* asCsv(batches: AsyncIterable<ExportedTrade[]>): AsyncGenerator<string> {
  const options = { columns: COLUMN_NAMES, record_delimiter: "\r\n" };
  // Without the byte-order mark, Excel reads UTF-8 as the system's code page.
  yield stringify([], { ...options, header: true, bom: true });
  for await (const batch of batches)
    yield stringify(batch, { ...options, quoted_string: true, cast: { string: guard } });
}

export const exportTrades: Handlers["exportTrades"] = async ({ query }, context) => {
  const { format } = query;
  const batches = batchesOf(context.db, await listed(context, query));
  const headers = { "Content-Disposition": `attachment; filename="trades.${format}"` };
  if (format === "json") return { status: 200, headers, items: asItems(batches) };
  return { status: 200, headers, contentType: "text/csv", content: asCsv(batches) };
};
