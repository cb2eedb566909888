import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { StrategyRow } from "../tables.ts";
import { presentVersion } from "../versions/present.ts";
import { readVersions, type VersionHead, versionsOf } from "../versions/queries.ts";

/** With `hasContent`, each strategy's newest version comes with its content. */
export async function presentStrategies(
  db: Db,
  rows: StrategyRow[],
  hasContent: boolean,
): Promise<Schemas["Strategy"][]> {
  const versions = new Map(rows.map(({ id }): [string, VersionHead[]] => [id, []]));
  for (const version of await versionsOf(db, [...versions.keys()])) versions.get(version.strategy_id)?.push(version);
  const newestIds = [...versions.values()].flatMap(([newest]) => newest?.id ?? []);
  const whole = new Map((hasContent ? await readVersions(db, newestIds) : []).map((version) => [version.id, version]));
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    description: row.description,
    status: row.trashed_at ? "trashed" : "active",
    trashedAt: row.trashed_at?.toISOString() ?? null,
    primaryVersionId: row.primary_version_id,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
    versions: (versions.get(row.id) ?? []).map((version) => presentVersion(whole.get(version.id) ?? version)),
  }));
}

export async function presentStrategy(db: Db, row: StrategyRow): Promise<Schemas["Strategy"]> {
  return (await presentStrategies(db, [row], true))[0];
}
