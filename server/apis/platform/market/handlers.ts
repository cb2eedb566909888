import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { inTransaction } from "../../../runtime/database/connect.ts";
import { Failure } from "../../../runtime/failure.ts";
import { runInThread } from "../../../runtime/threads.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { barAt } from "../../../trading/bars.ts";
import { readCandlesTask } from "../../../trading/market/import/read.ts";
import { saveCandles } from "../../../trading/market/import/save.ts";
import { findGaps } from "../../../trading/market/import/spacing.ts";
import { importWarnings } from "../../../trading/market/import/warnings.ts";
import { spellingsOf } from "../../../trading/market/listing.ts";
import { recentBars } from "../../../trading/market/load.ts";
import { deleteSeries, importedSeries } from "../../../trading/market/store.ts";
import { listSymbols as findSymbols, requireSymbol } from "../../../trading/market/symbols.ts";

const SHOWN_GAPS = 100;

function iso(timeMs: number | null): string {
  return new Date(Number(timeMs)).toISOString();
}

export const importCandles: Handlers["importCandles"] = async ({ query, body }, context) => {
  const { db, signal } = context;
  const { market, timezone, adjusted, date_order: dateOrder, decimal_mark: decimalMark } = query;
  const options = { timeframe: query.timeframe, timezone, adjusted, dateOrder, decimalMark };
  const file = await runInThread(readCandlesTask, { bytes: body, options }, { lane: "request", userId: null, signal });
  const { bars, timeframe } = file;
  const [symbol] = spellingsOf(market, query.symbol);
  const saved = await inTransaction(db, (transaction) =>
    saveCandles(transaction, market, symbol, file, { replaces: query.replace, timezone }),
  );
  const gaps = findGaps(bars, timeframe, market);
  return {
    status: 201,
    body: {
      market,
      symbol,
      timeframe,
      bars: bars.time.length,
      first: iso(bars.time[0]),
      last: iso(bars.time[bars.time.length - 1]),
      ...saved,
      gap_count: gaps.length,
      gaps: gaps
        .slice(0, SHOWN_GAPS)
        .map((gap) => ({ from: iso(gap.fromMs), to: iso(gap.toMs), missing_bars: gap.missingBars })),
      warnings: [...file.warnings, ...(await importWarnings(context, { market, symbol }, file))],
    },
  };
};

export const getCandles: Handlers["getCandles"] = async ({ query }, context) => {
  const listing = await requireSymbol(context, query.symbol, query.market);
  const bars = await recentBars(
    context,
    listing,
    query.timeframe,
    query.limit,
    query.before === undefined ? undefined : momentOf(query.before).getTime(),
  );
  const candles = Array.from(bars.time, (timeMs, index) => ({ ...barAt(bars, index), time: iso(timeMs) }));
  const { market, symbol, source } = listing;
  return { status: 200, body: { market, symbol, timeframe: query.timeframe, source, candles } };
};

export const deleteCandles: Handlers["deleteCandles"] = async ({ query: { market, symbol, timeframe } }, { db }) => {
  const deleted = await deleteSeries(db, market, spellingsOf(market, symbol)[0], timeframe);
  if (deleted === 0) throw new Failure("not_found", "No such candles are stored.");
  return { status: 204 };
};

export const listSymbols: Handlers["listSymbols"] = async ({ query }, context) => {
  const stored = await importedSeries(context.db);
  const symbols = (await findSymbols(context, query)).map(({ market, symbol, name, source }) => {
    const own = stored.filter((series) => series.market === market && series.symbol === symbol);
    const imported = own.map(({ timeframe, bars, first_ms, last_ms }) => ({
      timeframe,
      bars,
      first: iso(first_ms),
      last: iso(last_ms),
    }));
    return { market, symbol, name, source, imported };
  });
  return { status: 200, body: { symbols } };
};
