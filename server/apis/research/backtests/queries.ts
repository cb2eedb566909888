import { type Insertable, type SelectQueryBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { countOf, storedCount } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { type JobRow, type JobStatus, unfinished } from "../../../runtime/jobs/job.ts";
import { cancelJob } from "../../../runtime/jobs/queue.ts";
import { deleteReports } from "../../../trading/backtest-reports.ts";
import type { BacktestRequest } from "../../../trading/backtests.ts";
import { nameHolds, type PageQuery, readPage } from "../pages.ts";
import { conflict, found } from "../refusals.ts";
import type { BacktestRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

export type BacktestView = BacktestRow &
  Pick<JobRow, "status" | "error" | "progress" | "created_at" | "started_at" | "finished_at"> & {
    name: string;
    version: number;
  };

interface Filter {
  status?: JobStatus;
  strategyId?: string;
  strategyVersionId?: string;
  search?: string;
}

interface Order {
  sortBy: "createdAt" | keyof Schemas["Summary"];
  order: "asc" | "desc";
}

/** What a list is confined to: the workspace, some of its strategies, or a version. */
interface Scope {
  column: "workspace_id" | "strategy_id" | "version_id";
  ids: string[];
}

type Backtests = SelectQueryBuilder<Database, "research_backtests", object>;
type Joined = "research_backtests" | "jobs" | "research_strategies" | "research_versions";

const isUnfinished = (status?: JobStatus): status is "queued" | "running" => unfinished.some((each) => each === status);

function owned(context: KeyContext): Backtests {
  return context.db
    .selectFrom("research_backtests")
    .where("research_backtests.workspace_id", "=", workspaceIdOf(context));
}

function withDetails(backtests: Backtests): SelectQueryBuilder<Database, Joined, BacktestView> {
  return backtests
    .innerJoin("jobs", "jobs.id", "research_backtests.job_id")
    .innerJoin("research_strategies", "research_strategies.id", "research_backtests.strategy_id")
    .innerJoin("research_versions", "research_versions.id", "research_backtests.version_id")
    .selectAll("research_backtests")
    .select(["jobs.status", "error", "progress", "jobs.created_at", "started_at", "finished_at", "name", "version"]);
}

export async function requireBacktest(context: KeyContext, id: string): Promise<BacktestView> {
  return found(
    await withDetails(owned(context)).where("research_backtests.id", "=", id).executeTakeFirst(),
    "backtest",
  );
}

export function requireSummary({ status, summary }: BacktestView): Schemas["Summary"] {
  if (status === "succeeded" && summary) return summary;
  throw conflict("backtest_not_succeeded", `The backtest has no result, since its status is ${status}.`);
}

/** Those of the ids that the workspace owns. In a transaction, they cannot be deleted until it ends. */
export function findBacktests(context: KeyContext, ids: string[]): Promise<BacktestView[]> {
  const query = withDetails(owned(context)).where("research_backtests.id", "=", sql<string>`any(${ids})`);
  return (context.db.isTransaction ? query.forKeyShare("research_backtests") : query).execute();
}

/** What the backtest's job ran, on the bars that it found. */
export async function requestOf(db: Db, row: BacktestRow): Promise<Required<BacktestRequest>> {
  const { input } = await db.selectFrom("jobs").select("input").where("id", "=", row.job_id).executeTakeFirstOrThrow();
  return { ...(input as BacktestRequest), fromMs: row.from_ms, toMs: row.to_ms, askedFromMs: null };
}

export function findByViewToken(db: Db, token: string): Promise<BacktestView | undefined> {
  return withDetails(db.selectFrom("research_backtests")).where("view_token", "=", token).executeTakeFirst();
}

/** The ids are those of one workspace, of strategies, or of versions. */
export function countBacktests(db: Db, ids: string[], outcome?: BacktestRow["outcome"]): Promise<number> {
  const names = ids.map((id) => `research_backtests:${id}:${outcome ?? "all"}`);
  return storedCount(db, names);
}

async function scopeOf(context: KeyContext, { strategyId, strategyVersionId, search }: Filter): Promise<Scope> {
  const [db, workspaceId] = [context.db, workspaceIdOf(context)];
  if (!strategyId && !strategyVersionId && !search) return { column: "workspace_id", ids: [workspaceId] };
  let strategies = db.selectFrom("research_strategies").select("id").where("workspace_id", "=", workspaceId);
  if (strategyId) strategies = strategies.where("id", "=", strategyId);
  if (search) strategies = strategies.where(nameHolds(search));
  if (!strategyVersionId) return { column: "strategy_id", ids: (await strategies.execute()).map(({ id }) => id) };
  const version = db.selectFrom("research_versions").select("id").where("id", "=", strategyVersionId);
  const isOwn = await version.where("strategy_id", "in", strategies).executeTakeFirst();
  return { column: "version_id", ids: isOwn ? [strategyVersionId] : [] };
}

export async function pageOfBacktests(
  context: KeyContext,
  asked: Filter & Order & PageQuery,
): Promise<{ rows: BacktestView[]; pagination: Schemas["Pagination"] }> {
  const { db } = context;
  const { status, sortBy, order } = asked;
  const { column, ids } = await scopeOf(context, asked);
  // Only a plain equality lets an index give the order.
  let matching = owned(context).where(
    `research_backtests.${column}`,
    "=",
    ids.length === 1 ? ids[0] : sql<string>`any(${ids})`,
  );
  if (isUnfinished(status)) {
    const jobs = db.selectFrom("jobs").select("id").where("status", "=", status);
    matching = matching.where("outcome", "is", null).where("job_id", "in", jobs);
  } else if (status) matching = matching.where("outcome", "=", status);
  const all = withDetails(matching);
  const ranked =
    sortBy === "createdAt" ? all : all.orderBy(sql`(summary ->> ${sortBy})::numeric`, (by) => by[order]().nullsLast());
  // Unfinished jobs have a limit, so those are simply counted.
  const countAll = (): Promise<number> => (isUnfinished(status) ? countOf(matching) : countBacktests(db, ids, status));
  return readPage(ranked.orderBy("research_backtests.seq", order), asked, countAll);
}

export async function insertBacktest(db: Db, values: Insertable<Database["research_backtests"]>): Promise<void> {
  await db.insertInto("research_backtests").values(values).execute();
}

export async function markPrimary(db: Db, { id, version_id: versionId }: BacktestRow): Promise<void> {
  await sql`update research_backtests set is_primary = (id = ${id})
    where version_id = ${versionId} and (is_primary or id = ${id})`.execute(db);
}

/** Deletes one backtest, or all of one strategy's, with their analysis runs, and cancels what has not ended. */
export async function removeBacktests(context: KeyContext, column: "id" | "strategy_id", value: string): Promise<void> {
  const { db } = context;
  const waiting = owned(context).where(column, "=", value).where("outcome", "is", null);
  const analyses = db
    .selectFrom("research_analyses")
    .where("backtest_id", "in", owned(context).where(column, "=", value).select("id"));
  // A job that ends locks itself, then its backtest, then the counts. The same order here rules out a deadlock.
  const jobs = await db
    .selectFrom("jobs")
    .select("id")
    .where("id", "in", waiting.select("job_id").unionAll(analyses.select("job_id")))
    .forUpdate()
    .execute();
  const removed = await db.deleteFrom("research_backtests").where(column, "=", value).returning("job_id").execute();
  await deleteReports(
    db,
    removed.map(({ job_id }) => job_id),
  );
  for (const { id } of jobs) await cancelJob(context, id);
}
