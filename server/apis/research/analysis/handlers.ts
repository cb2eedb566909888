import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import type { BacktestRequest } from "../../../trading/backtests.ts";
import { Exact } from "../../../trading/exact.ts";
import { type BacktestView, findBacktests, requestOf, requireSummary } from "../backtests/queries.ts";
import { found } from "../refusals.ts";
import { costOf, spendCredits } from "../usage/credits.ts";
import { reserve } from "../usage/holdings.ts";
import { type KeyContext, workspaceOf } from "../workspaces/queries.ts";
import { analysisJob } from "./job.ts";
import * as queries from "./queries.ts";
import { scenariosOf } from "./scenarios.ts";

interface Plan {
  backtest: BacktestView;
  base: Required<BacktestRequest>;
  scenarios: { key: string; description: string }[];
  cost: Exact;
}

function present(row: queries.AnalysisView): Schemas["AnalysisRun"] {
  const { id, status, title, description, source, error, scenarios } = row;
  const figures = scenarios.flatMap((scenario) => scenario.figures ?? []);
  const summary = {
    scenarioCount: figures.length,
    profitableCount: figures.filter(({ returnPct }) => (returnPct ?? 0) > 0).length,
    worstReturnPct: Math.min(...figures.map(({ returnPct }) => returnPct ?? 0)),
    worstMaxDrawdown: Math.max(...figures.map(({ maxDrawdown }) => maxDrawdown ?? 0)),
  };
  return {
    id,
    type: "robustness",
    preset: "core_v1",
    status,
    title,
    description,
    sourceBacktestId: row.backtest_id,
    source,
    error: error ?? (status === "failed" ? scenarios[0].error : null),
    scenarios,
    summary: figures.length > 0 ? summary : null,
    createdAt: row.created_at.toISOString(),
    finishedAt: row.finished_at?.toISOString() ?? null,
  };
}

async function plan(context: KeyContext, backtestId: string): Promise<Plan> {
  const backtest = found((await findBacktests(context, [backtestId])).at(0), "backtest");
  const { bars } = requireSummary(backtest).strategyTrace;
  const base = await requestOf(context.db, backtest);
  const all = scenariosOf(base);
  const shareOf = ({ fromMs, toMs }: typeof base): number => (toMs - fromMs) / (base.toMs - base.fromMs);
  return {
    backtest,
    base,
    scenarios: all.map(({ key, description }) => ({ key, description })),
    cost: Exact.sum(...all.map(({ request }) => costOf(Math.ceil(bars * shareOf(request))))),
  };
}

export const previewRobustnessAnalysis: Handlers["previewRobustnessAnalysis"] = async ({ body }, context) => {
  const { scenarios, cost } = await plan(context, body.sourceBacktestId);
  return {
    status: 200,
    body: { ...body, scenarioCount: scenarios.length, estimatedCostUsd: cost.toNumber(), scenarios },
  };
};

export const createRobustnessAnalysis: Handlers["createRobustnessAnalysis"] = async ({ body }, context) => {
  const { db, caller } = context;
  const workspace = await workspaceOf(context);
  await reserve(db, workspace, "analysisRuns");
  const { backtest, base, scenarios, cost } = await plan(context, body.sourceBacktestId);
  await spendCredits(context, workspace, cost);
  const { id } = await enqueue(context, analysisJob, base, { userId: caller.user.id });
  await queries.insertAnalysis(db, {
    id,
    job_id: id,
    workspace_id: workspace.id,
    backtest_id: backtest.id,
    source: base.listing.source,
    title: `Robustness of ${backtest.name}`,
    scenarios: JSON.stringify(scenarios.map((scenario) => ({ ...scenario, figures: null, error: null }))),
  });
  return { status: 201, body: present(await queries.requireAnalysis(context, id)) };
};

export const listAnalysisRuns: Handlers["listAnalysisRuns"] = async ({ query }, context) => {
  const { rows, pagination } = await queries.pageOfAnalyses(context, query);
  return { status: 200, body: { data: rows.map(present), pagination } };
};

export const getAnalysisRun: Handlers["getAnalysisRun"] = async ({ params }, context) => ({
  status: 200,
  body: present(await queries.requireAnalysis(context, params.analysisRunId)),
});

export const updateAnalysisRun: Handlers["updateAnalysisRun"] = async ({ params, body }, context) => {
  const { id } = await queries.requireAnalysis(context, params.analysisRunId);
  await queries.changeAnalysis(context.db, id, body);
  return { status: 200, body: present(await queries.requireAnalysis(context, id)) };
};

export const deleteAnalysisRun: Handlers["deleteAnalysisRun"] = async ({ params }, context) => {
  await queries.removeAnalysis(context, await queries.requireAnalysis(context, params.analysisRunId));
  return { status: 200, body: { success: true } };
};
