import { type Insertable, type SelectQueryBuilder, sql, type Updateable } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import type { JobRow } from "../../../runtime/jobs/job.ts";
import { cancelJob } from "../../../runtime/jobs/queue.ts";
import { type PageQuery, readPage } from "../pages.ts";
import { found } from "../refusals.ts";
import type { AnalysisRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Table = Database["research_analyses"];
type Status = Schemas["AnalysisRun"]["status"];
export type AnalysisView = AnalysisRow & Pick<JobRow, "error" | "created_at" | "finished_at"> & { status: Status };

const status = sql<Status>`coalesce(outcome, jobs.status)`;

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_analyses" | "jobs", AnalysisView> {
  return context.db
    .selectFrom("research_analyses")
    .innerJoin("jobs", "jobs.id", "research_analyses.job_id")
    .selectAll("research_analyses")
    .select(["error", "created_at", "finished_at", status.as("status")])
    .where("workspace_id", "=", workspaceIdOf(context));
}

export async function requireAnalysis(context: KeyContext, id: string): Promise<AnalysisView> {
  return found(await owned(context).where("research_analyses.id", "=", id).executeTakeFirst(), "analysis run");
}

export function pageOfAnalyses(
  context: KeyContext,
  query: PageQuery & { status: Status | "all"; sourceBacktestId?: string },
): Promise<{ rows: AnalysisView[]; pagination: Schemas["Pagination"] }> {
  let matching = owned(context).orderBy("research_analyses.seq", "desc");
  if (query.status !== "all") matching = matching.where(status, "=", query.status);
  if (query.sourceBacktestId) matching = matching.where("backtest_id", "=", query.sourceBacktestId);
  return readPage(matching, query, () => countOf(matching));
}

export async function insertAnalysis(db: Db, values: Insertable<Table>): Promise<void> {
  await db.insertInto("research_analyses").values(values).execute();
}

export async function changeAnalysis(db: Db, id: string, changes: Updateable<Table>): Promise<void> {
  await db
    .updateTable("research_analyses")
    .set({ id, ...changes })
    .where("id", "=", id)
    .execute();
}

/** The job goes first, since one that ends locks itself and then its run. */
export async function removeAnalysis(context: KeyContext, { id, job_id: jobId }: AnalysisRow): Promise<void> {
  await cancelJob(context, jobId);
  await context.db.deleteFrom("research_analyses").where("id", "=", id).execute();
}
