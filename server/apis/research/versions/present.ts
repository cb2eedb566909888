import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Content } from "../tables.ts";
import type { VersionHead } from "./queries.ts";

export function presentVersion(
  row: VersionHead & { content?: Content },
  warnings?: Schemas["Issue"][],
): Schemas["Version"] {
  return {
    id: row.id,
    strategyId: row.strategy_id,
    version: row.version,
    status: row.status,
    strategyHash: row.hash,
    forkedFromVersionId: row.forked_from_id,
    createdAt: row.created_at.toISOString(),
    finalizedAt: row.finalized_at?.toISOString() ?? null,
    ...row.content,
    warnings,
  };
}
