import { type Insertable, type SelectQueryBuilder, sql, type Updateable } from "kysely";
import { lock } from "../../../runtime/database/connect.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { readAfter } from "../pages.ts";
import { found } from "../refusals.ts";
import type { MonitorRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Table = Database["research_monitors"];
type Filter = Partial<Pick<MonitorRow, "status" | "symbol" | "timeframe">> & { strategyVersionId?: string };

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_monitors", MonitorRow> {
  return context.db.selectFrom("research_monitors").selectAll().where("workspace_id", "=", workspaceIdOf(context));
}

/** In a transaction, it locks the row. */
export async function requireMonitor(context: KeyContext, id: string): Promise<MonitorRow> {
  const query = owned(context).where("id", "=", id);
  return found(await (context.db.isTransaction ? query.forUpdate() : query).executeTakeFirst(), "monitor");
}

/** Trashing, purging and archiving lock the strategy before its monitors, so whatever needs both must do the same. */
export async function holdStrategyOf(context: KeyContext, monitorId: string): Promise<void> {
  await sql`select from research_monitors m
    join research_versions v on v.id = m.version_id join research_strategies s on s.id = v.strategy_id
    where m.id = ${monitorId} and m.workspace_id = ${workspaceIdOf(context)} for share of s`.execute(context.db);
}

export function lockMonitor(db: Db, id: string): Promise<MonitorRow | undefined> {
  return db.selectFrom("research_monitors").selectAll().where("id", "=", id).forUpdate().executeTakeFirst();
}

export function pageOfMonitors(
  context: KeyContext,
  filter: Filter & { cursor?: string; limit: number },
): Promise<{ rows: MonitorRow[]; nextCursor: string | null }> {
  const { status, symbol, timeframe, strategyVersionId } = filter;
  let query = owned(context).where("status", status ? "=" : "<>", status ?? "archived");
  if (symbol) query = query.where("symbol", "=", symbol);
  if (timeframe) query = query.where("timeframe", "=", timeframe);
  if (strategyVersionId) query = query.where("version_id", "=", strategyVersionId);
  return readAfter(query, filter, "monitors", "desc");
}

export function insertMonitor(db: Db, values: Insertable<Table>): Promise<MonitorRow> {
  return db.insertInto("research_monitors").values(values).returningAll().executeTakeFirstOrThrow();
}

export function changeMonitor(db: Db, id: string, changes: Updateable<Table>): Promise<MonitorRow> {
  return db.updateTable("research_monitors").set(changes).where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function pauseMonitorsOf(db: Db, versionIds: string[]): Promise<void> {
  await sql`update research_monitors set status = 'paused'
    where version_id = any(${versionIds}) and status = 'active'`.execute(db);
}

/** A workspace's monitors count as its owner's work. */
export async function ownerOf(db: Db, workspaceId: string): Promise<string> {
  const workspace = db.selectFrom("research_workspaces").select("owner_id").where("id", "=", workspaceId);
  return (await workspace.executeTakeFirstOrThrow()).owner_id;
}

/** The load of the active monitors in all the workspaces of this one's owner. It holds until the transaction ends. */
export async function lockActiveLoad(db: Db, workspaceId: string): Promise<number> {
  const ownerId = await ownerOf(db, workspaceId);
  await lock(db, `monitor-load:${ownerId}`);
  const { rows } = await sql<{ load: number }>`select coalesce(sum(load), 0) as load from research_monitors m
    join research_workspaces w on w.id = m.workspace_id where owner_id = ${ownerId} and status = 'active'`.execute(db);
  return rows[0].load;
}
