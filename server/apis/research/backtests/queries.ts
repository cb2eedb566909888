import { type Insertable, type SelectQueryBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { type JobRow, type JobStatus, unfinished } from "../../../runtime/jobs/job.ts";
import { cancelJob } from "../../../runtime/jobs/queue.ts";
import { holdsText, type PageQuery, readPage } from "../pages.ts";
import { found } from "../refusals.ts";
import type { BacktestRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

export type BacktestView = BacktestRow &
  Pick<JobRow, "status" | "error" | "progress" | "created_at" | "started_at" | "finished_at"> & {
    name: string;
    version: number;
  };

export interface BacktestFilter extends PageQuery {
  status?: JobStatus;
  strategyId?: string;
  strategyVersionId?: string;
  search?: string;
  sortBy: "createdAt" | keyof Schemas["Summary"];
  order: "asc" | "desc";
}

type Joined = "research_backtests" | "jobs" | "research_strategies" | "research_versions";

function owned(context: KeyContext): SelectQueryBuilder<Database, Joined, BacktestView> {
  return context.db
    .selectFrom("research_backtests")
    .innerJoin("jobs", "jobs.id", "research_backtests.job_id")
    .innerJoin("research_strategies", "research_strategies.id", "research_backtests.strategy_id")
    .innerJoin("research_versions", "research_versions.id", "research_backtests.version_id")
    .selectAll("research_backtests")
    .select(["jobs.status", "error", "progress", "jobs.created_at", "started_at", "finished_at", "name", "version"])
    .where("research_backtests.workspace_id", "=", workspaceIdOf(context));
}

export async function requireBacktest(context: KeyContext, id: string): Promise<BacktestView> {
  return found(await owned(context).where("research_backtests.id", "=", id).executeTakeFirst(), "backtest");
}

export function pageOfBacktests(
  context: KeyContext,
  filter: BacktestFilter,
): Promise<{ rows: BacktestView[]; pagination: Schemas["Pagination"] }> {
  const { status, strategyId, strategyVersionId, search, sortBy, order } = filter;
  let query = owned(context);
  if (status) query = query.where("jobs.status", "=", status);
  if (strategyId) query = query.where("research_backtests.strategy_id", "=", strategyId);
  if (strategyVersionId) query = query.where("version_id", "=", strategyVersionId);
  if (search) query = query.where(holdsText("name", search));
  if (sortBy !== "createdAt")
    query = query.orderBy(sql`(summary ->> ${sortBy})::numeric`, (by) => by[order]().nullsLast());
  return readPage(query.orderBy("research_backtests.seq", order), filter);
}

export async function insertBacktest(db: Db, values: Insertable<Database["research_backtests"]>): Promise<void> {
  await db.insertInto("research_backtests").values(values).execute();
}

export async function markPrimary(db: Db, { id, version_id: versionId }: BacktestRow): Promise<void> {
  await sql`update research_backtests set is_primary = (id = ${id})
    where version_id = ${versionId} and (is_primary or id = ${id})`.execute(db);
}

export async function removeBacktest(context: Context, { id, job_id: jobId }: BacktestRow): Promise<void> {
  await cancelJob(context, jobId);
  await context.db.deleteFrom("research_backtests").where("id", "=", id).execute();
}

export async function cancelBacktestsOf(context: Context, strategyId: string): Promise<void> {
  const waiting = await context.db
    .selectFrom("research_backtests as b")
    .innerJoin("jobs as j", "j.id", "b.job_id")
    .select("j.id")
    .where("b.strategy_id", "=", strategyId)
    .where("j.status", "in", unfinished)
    .execute();
  for (const { id } of waiting) await cancelJob(context, id);
}
