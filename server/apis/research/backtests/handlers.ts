import type { Handlers } from "../../../../generated/research/handlers.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import { iso } from "../../../runtime/time/timestamp.ts";
import { loadBars } from "../../../trading/market/load.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";
import { paginationOf } from "../pages.ts";
import { lockStrategy } from "../strategies/queries.ts";
import { costOf, spendCredits } from "../usage/credits.ts";
import { reserve } from "../usage/holdings.ts";
import { requireReadyVersion } from "../versions/queries.ts";
import { workspaceOf } from "../workspaces/queries.ts";
import { backtestJob } from "./job.ts";
import { prepareBacktest } from "./prepare.ts";
import { presentBacktest, presentTrade } from "./present.ts";
import * as queries from "./queries.ts";
import { requireBacktest, requireSummary } from "./queries.ts";
import { readResults } from "./results.ts";

const PREVIEW_POINTS = 500;

export const runBacktest: Handlers["runBacktest"] = async ({ body }, context) => {
  const { db, caller, baseUrl } = context;
  const workspace = await workspaceOf(context);
  const version = await requireReadyVersion(db, workspace.id, body.strategyVersionId);
  const { request, bars, span, warnings } = await prepareBacktest(context, version.content, body.config);
  await reserve(db, workspace, "savedResults");
  await spendCredits(context, workspace, costOf(bars));
  const { id } = await enqueue(context, backtestJob, request, { userId: caller.user.id });
  await queries.insertBacktest(db, {
    id,
    job_id: id,
    workspace_id: workspace.id,
    strategy_id: version.strategy_id,
    version_id: version.id,
    config: JSON.stringify(body.config),
    listing: JSON.stringify(request.listing),
    warnings,
    ...span,
  });
  return { status: 201, body: presentBacktest(await requireBacktest(context, id), baseUrl) };
};

export const listBacktests: Handlers["listBacktests"] = async ({ query }, context) => {
  const { rows, pagination } = await queries.pageOfBacktests(context, query);
  return { status: 200, body: { data: rows.map((row) => presentBacktest(row, context.baseUrl)), pagination } };
};

export const getBacktest: Handlers["getBacktest"] = async ({ params }, context) => ({
  status: 200,
  body: presentBacktest(await requireBacktest(context, params.backtestId), context.baseUrl),
});

export const deleteBacktest: Handlers["deleteBacktest"] = async ({ params }, context) => {
  const { id } = await requireBacktest(context, params.backtestId);
  await queries.removeBacktests(context, "id", id);
  return { status: 200, body: { success: true } };
};

export const getBacktestProgress: Handlers["getBacktestProgress"] = async ({ params }, context) => {
  const { id, status, progress } = await requireBacktest(context, params.backtestId);
  const fraction = (progress as { fraction: number } | null)?.fraction ?? 0;
  return { status: 200, body: { id, status, progress: status === "succeeded" ? 1 : fraction } };
};

export const listBacktestTrades: Handlers["listBacktestTrades"] = async ({ params, query }, context) => {
  const { totalPositions, source } = requireSummary(await requireBacktest(context, params.backtestId));
  const data = (await readResults(context.db, params.backtestId, "trades", query)).map(presentTrade);
  return { status: 200, body: { data, pagination: paginationOf(query, totalPositions), source } };
};

export const listBacktestEquity: Handlers["listBacktestEquity"] = async ({ params, query }, context) => {
  const { strategyTrace, source } = requireSummary(await requireBacktest(context, params.backtestId));
  const points = await readResults(context.db, params.backtestId, "equity", query);
  const data = points.map(([timeMs, equity]) => ({ time: iso(timeMs), equity }));
  return { status: 200, body: { data, pagination: paginationOf(query, strategyTrace.bars), source } };
};

export const getBacktestPricePreview: Handlers["getBacktestPricePreview"] = async ({ params }, context) => {
  const row = await requireBacktest(context, params.backtestId);
  const listing = await requireSymbol(context, row.listing.symbol, row.listing.market);
  const { time, close } = await loadBars(context, listing, row.config.timeframe, {
    fromMs: row.from_ms,
    toMs: row.to_ms,
  });
  const count = Math.min(PREVIEW_POINTS, time.length);
  const points = Array.from({ length: count }, (_, point) => {
    const index = Math.round((point * (time.length - 1)) / Math.max(1, count - 1));
    return { time: iso(time[index]), close: close[index] };
  });
  return { status: 200, body: { source: listing.source, points } };
};

export const setPrimaryBacktest: Handlers["setPrimaryBacktest"] = async ({ params }, context) => {
  const row = await requireBacktest(context, params.backtestId);
  requireSummary(row);
  await lockStrategy(context, row.strategy_id);
  await queries.markPrimary(context.db, row);
  return { status: 200, body: presentBacktest({ ...row, is_primary: true }, context.baseUrl) };
};
