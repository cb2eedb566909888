import type { Handlers } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { compileGraph } from "../../../trading/languages/graph/compile.ts";
import { removeBacktests } from "../backtests/queries.ts";
import { pauseMonitorsOf } from "../monitors/queries.ts";
import { conflict } from "../refusals.ts";
import { shownTier } from "../tiers.ts";
import { reserve } from "../usage/holdings.ts";
import { limitsOf } from "../versions/content.ts";
import { statusOfVersion, versionsOf } from "../versions/queries.ts";
import { workspaceOf } from "../workspaces/queries.ts";
import { presentStrategies, presentStrategy } from "./present.ts";
import * as queries from "./queries.ts";

export const validateStrategy: Handlers["validateStrategy"] = async ({ body }, context) => {
  const workspace = await workspaceOf(context);
  const { issues, compiled } = compileGraph(body, limitsOf(workspace));
  const errors = issues.filter(({ severity }) => severity === "error").length;
  const summary = { errors, warnings: issues.length - errors };
  return {
    status: 200,
    body: { valid: Boolean(compiled), summary, issues, subscriptionTier: shownTier(workspace.owner) },
  };
};

export const createStrategy: Handlers["createStrategy"] = async ({ body }, context) => ({
  status: 201,
  body: await presentStrategy(context.db, await queries.insertStrategy(context, body)),
});

export const listStrategies: Handlers["listStrategies"] = async ({ query }, context) => {
  const { rows, pagination } = await queries.pageOfStrategies(context, query);
  return { status: 200, body: { data: await presentStrategies(context.db, rows, query.includeMetadata), pagination } };
};

export const getStrategy: Handlers["getStrategy"] = async ({ params }, context) => ({
  status: 200,
  body: await presentStrategy(context.db, await queries.requireStrategy(context, params.strategyId)),
});

export const updateStrategy: Handlers["updateStrategy"] = async ({ params, body }, context) => {
  const { name, description, primaryVersionId } = body;
  const { id } = await queries.lockStrategy(context, params.strategyId);
  if (typeof primaryVersionId === "string" && (await statusOfVersion(context.db, id, primaryVersionId)) !== "ready") {
    throw invalidField("primaryVersionId", "must be a ready version of this strategy");
  }
  const row = await queries.changeStrategy(context, id, { name, description, primary_version_id: primaryVersionId });
  return { status: 200, body: await presentStrategy(context.db, row) };
};

export const trashStrategy: Handlers["trashStrategy"] = async ({ params }, context) => {
  const { db, now } = context;
  const { id, trashed_at: trashedAt } = await queries.lockStrategy(context, params.strategyId);
  await pauseMonitorsOf(
    db,
    (await versionsOf(db, [id])).map((version) => version.id),
  );
  const row = await queries.changeStrategy(context, id, { trashed_at: trashedAt ?? now });
  return { status: 200, body: await presentStrategy(db, row) };
};

export const restoreStrategy: Handlers["restoreStrategy"] = async ({ params }, context) => {
  const { id, trashed_at: trashedAt } = await queries.lockStrategy(context, params.strategyId);
  if (trashedAt) await reserve(context.db, await workspaceOf(context), "strategies");
  const row = await queries.changeStrategy(context, id, { trashed_at: null });
  return { status: 200, body: await presentStrategy(context.db, row) };
};

export const purgeStrategy: Handlers["purgeStrategy"] = async ({ params }, context) => {
  const { id, trashed_at: trashedAt } = await queries.lockStrategy(context, params.strategyId);
  if (!trashedAt) throw conflict("strategy_not_trashed", "Only a strategy in the trash can be purged. Trash it first.");
  await removeBacktests(context, "strategy_id", id);
  await queries.deleteStrategy(context.db, id);
  return { status: 200, body: { success: true } };
};
