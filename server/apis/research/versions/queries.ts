import { type SelectQueryBuilder, sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { conflict, found, strategyTrashed } from "../refusals.ts";
import type { VersionRow } from "../tables.ts";
import type { CheckedContent } from "./content.ts";

export type VersionHead = Omit<VersionRow, "content">;

/** Newest first, without their content. */
export async function versionsOf(db: Db, strategyIds: string[]): Promise<VersionHead[]> {
  return db
    .selectFrom("research_versions")
    .select(["id", "strategy_id", "version", "status", "hash", "forked_from_id", "created_at", "finalized_at"])
    .where("strategy_id", "=", sql<string>`any(${strategyIds})`)
    .orderBy("version", "desc")
    .execute();
}

export function readVersions(db: Db, ids: string[]): Promise<VersionRow[]> {
  return db.selectFrom("research_versions").selectAll().where("id", "=", sql<string>`any(${ids})`).execute();
}

function ofStrategy(db: Db, strategyId: string): SelectQueryBuilder<Database, "research_versions", object> {
  return db.selectFrom("research_versions").where("strategy_id", "=", strategyId);
}

export async function requireVersion(db: Db, strategyId: string, version: number): Promise<VersionRow> {
  return found(
    await ofStrategy(db, strategyId).selectAll().where("version", "=", version).executeTakeFirst(),
    "version",
  );
}

export function countVersions(db: Db, strategyId: string): Promise<number> {
  return countOf(ofStrategy(db, strategyId));
}

/** Undefined if the strategy has no version with that id. */
export async function statusOfVersion(
  db: Db,
  strategyId: string,
  id: string,
): Promise<VersionRow["status"] | undefined> {
  return (await ofStrategy(db, strategyId).select("status").where("id", "=", id).executeTakeFirst())?.status;
}

/** The newest version with this content. */
export function findTwin(
  db: Db,
  strategyId: string,
  hash: string,
  among: "all" | "finalised",
): Promise<Pick<VersionRow, "id" | "version"> | undefined> {
  const twins = ofStrategy(db, strategyId)
    .select(["id", "version"])
    .where("hash", "=", hash)
    .orderBy("version", "desc");
  return (among === "all" ? twins : twins.where("finalized_at", "is not", null)).executeTakeFirst();
}

/** A version that can run. It stays so until the transaction ends. */
export async function requireReadyVersion(db: Db, workspaceId: string, id: string): Promise<VersionRow> {
  const row = await db
    .selectFrom("research_strategies as s")
    .innerJoin("research_versions as v", "v.strategy_id", "s.id")
    .selectAll("v")
    .select("s.trashed_at")
    .where("v.id", "=", id)
    .where("s.workspace_id", "=", workspaceId)
    .forShare()
    .executeTakeFirst();
  const { trashed_at: trashedAt, ...version } = found(row, "strategy version");
  if (trashedAt) throw strategyTrashed();
  if (version.status === "ready") return version;
  // The vendor's client picks its advice by the words "not finalized".
  const advice = version.status === "draft" ? "a draft, and is not finalized. Finalize" : "archived. Restore";
  throw conflict("STRATEGY_NOT_FINALIZED", `Version ${version.version} is ${advice} it first.`);
}

export function contentColumns({ content, hash }: CheckedContent): { content: string; hash: string } {
  return { content: JSON.stringify(content), hash };
}

export async function insertVersion(
  { db, now }: Context,
  strategyId: string,
  checked: CheckedContent,
  status: "draft" | "ready",
  forkedFromId?: string,
): Promise<VersionRow> {
  const { last_version: version } = await db
    .updateTable("research_strategies")
    .set({ last_version: sql`last_version + 1`, updated_at: now })
    .where("id", "=", strategyId)
    .returning("last_version")
    .executeTakeFirstOrThrow();
  const times = { created_at: now, finalized_at: status === "ready" ? now : null };
  return db
    .insertInto("research_versions")
    .values({
      strategy_id: strategyId,
      version,
      status,
      forked_from_id: forkedFromId,
      ...times,
      ...contentColumns(checked),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function changeVersion(
  db: Db,
  id: string,
  changes: Updateable<Database["research_versions"]>,
): Promise<VersionRow> {
  return db.updateTable("research_versions").set(changes).where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

/** Says whether it did: a version with backtests or monitors stays. */
export async function deleteUnusedVersion(db: Db, id: string): Promise<boolean> {
  const { rows } = await sql`delete from research_versions v where id = ${id}
    and not exists (select from research_backtests where version_id = v.id)
    and not exists (select from research_monitors where version_id = v.id) returning id`.execute(db);
  return rows.length > 0;
}
