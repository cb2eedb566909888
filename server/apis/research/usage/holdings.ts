// What a workspace holds, against what its tier allows.
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { countOf, storedCount } from "../../../runtime/database/row-counts.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { countBacktests } from "../backtests/queries.ts";
import { limitReached } from "../refusals.ts";
import { allowance } from "../tiers.ts";
import { lockWorkspace, type Workspace } from "../workspaces/queries.ts";

const names = {
  strategies: "active strategies",
  retainedStrategies: "strategies, those in the trash included",
  savedResults: "saved backtests",
  monitors: "monitors that are not archived",
  blocks: "blocks",
  analysisRuns: "analysis runs",
  comparisonSets: "comparison sets",
} as const;
type Holding = keyof typeof names;

const tables = {
  blocks: "research_blocks",
  analysisRuns: "research_analyses",
  comparisonSets: "research_comparisons",
} as const;

export function countStrategies(db: Db, workspaceId: string, status: "active" | "trashed" | "all"): Promise<number> {
  return storedCount(db, [`research_strategies:${workspaceId}:${status}`]);
}

function count(db: Db, id: string, holding: Holding): Promise<number> {
  if (holding === "savedResults") return countBacktests(db, [id]);
  if (holding === "monitors") {
    return countOf(db.selectFrom("research_monitors").where("workspace_id", "=", id).where("status", "<>", "archived"));
  }
  if (holding === "strategies") return countStrategies(db, id, "active");
  if (holding === "retainedStrategies") return countStrategies(db, id, "all");
  return countOf(db.selectFrom(tables[holding]).where("workspace_id", "=", id));
}

export async function describeHolding(
  db: Db,
  { id, owner }: Workspace,
  holding: Holding,
): Promise<Schemas["Allowance"]> {
  const [used, max] = [await count(db, id, holding), allowance(owner, holding)];
  if (max === Infinity) return { used, max: null, remaining: null, exceeded: false };
  return { used, max, remaining: Math.max(0, max - used), exceeded: used >= max };
}

/** Refuses unless one more fits, and holds the workspace's lock until the transaction ends. */
export async function reserve(db: Db, { id, owner }: Workspace, holding: Holding): Promise<void> {
  await lockWorkspace(db, id);
  const max = allowance(owner, holding);
  if (max === Infinity || (await count(db, id, holding)) < max) return;
  throw limitReached(`This tier allows ${max} ${names[holding]}, and the workspace has that many.`);
}
