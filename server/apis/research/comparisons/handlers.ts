import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { findBacktests } from "../backtests/queries.ts";
import { figuresOf } from "../backtests/summary.ts";
import { spell } from "../discovery/instruments.ts";
import { limitReached } from "../refusals.ts";
import { allowance } from "../tiers.ts";
import { reserve } from "../usage/holdings.ts";
import { type KeyContext, workspaceOf } from "../workspaces/queries.ts";
import * as queries from "./queries.ts";

function present(row: queries.ComparisonView): Schemas["ComparisonSet"] {
  const { id, name, notes, backtest_ids: backtestIds } = row;
  const [createdAt, updatedAt] = [row.created_at.toISOString(), row.updated_at.toISOString()];
  return { id, name, notes, backtestIds, backtestCount: backtestIds.length, createdAt, updatedAt };
}

async function sideBySide(context: KeyContext, id: string): Promise<Schemas["ComparisonSet"]> {
  const set = present(await queries.requireComparison(context, id));
  const rows = await findBacktests(context, set.backtestIds);
  rows.sort((a, b) => set.backtestIds.indexOf(a.id) - set.backtestIds.indexOf(b.id));
  const backtests = rows.map((row) => ({
    id: row.id,
    status: row.status,
    strategyName: row.name,
    strategyVersionNumber: row.version,
    symbol: spell(row.listing),
    timeframe: row.config.timeframe,
    source: row.listing.source,
    figures: row.status === "succeeded" && row.summary ? figuresOf(row.summary) : null,
  }));
  return { ...set, backtests };
}

async function setMembers(context: KeyContext, id: string, given: string[]): Promise<void> {
  const ids = [...new Set(given)];
  const max = allowance((await workspaceOf(context)).owner, "backtestsInSet");
  if (ids.length > max) throw limitReached(`This tier allows ${max} backtests in a comparison set.`);
  const owned = new Set((await findBacktests(context, ids)).map((row) => row.id));
  const missing = ids.find((each) => !owned.has(each));
  if (missing) throw new Failure("not_found", `There is no backtest with the id ${JSON.stringify(missing)}.`);
  await queries.replaceMembers(context.db, id, ids);
}

export const createComparisonSet: Handlers["createComparisonSet"] = async ({ body }, context) => {
  const { db, now } = context;
  const workspace = await workspaceOf(context);
  await reserve(db, workspace, "comparisonSets");
  const values = { workspace_id: workspace.id, name: body.name, notes: body.notes, created_at: now, updated_at: now };
  const { id } = await queries.insertComparison(db, values);
  await setMembers(context, id, body.backtestIds);
  return { status: 201, body: await sideBySide(context, id) };
};

export const listComparisonSets: Handlers["listComparisonSets"] = async ({ query }, context) => {
  const { rows, pagination } = await queries.pageOfComparisons(context, query);
  return { status: 200, body: { data: rows.map(present), pagination } };
};

export const getComparisonSet: Handlers["getComparisonSet"] = async ({ params }, context) => ({
  status: 200,
  body: await sideBySide(context, params.comparisonSetId),
});

export const updateComparisonSet: Handlers["updateComparisonSet"] = async ({ params, body }, context) => {
  const { id } = await queries.requireComparison(context, params.comparisonSetId);
  await queries.changeComparison(context.db, id, { name: body.name, notes: body.notes, updated_at: context.now });
  if (body.backtestIds) await setMembers(context, id, body.backtestIds);
  return { status: 200, body: await sideBySide(context, id) };
};

export const deleteComparisonSet: Handlers["deleteComparisonSet"] = async ({ params }, context) => {
  await queries.removeComparison(context.db, (await queries.requireComparison(context, params.comparisonSetId)).id);
  return { status: 200, body: { success: true } };
};
