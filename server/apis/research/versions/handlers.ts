import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { pauseMonitorsOf } from "../monitors/queries.ts";
import { conflict, limitReached } from "../refusals.ts";
import { changeStrategy, lockStrategy, requireStrategy } from "../strategies/queries.ts";
import type { VersionRow } from "../tables.ts";
import { type KeyContext, workspaceOf } from "../workspaces/queries.ts";
import { type CheckedContent, checkContent } from "./content.ts";
import { presentVersion } from "./present.ts";
import * as queries from "./queries.ts";
import { changeVersion, contentColumns, requireVersion, type VersionHead } from "./queries.ts";

const maxVersions = 1_000;

/** Locks the strategy, and returns its versions. */
async function openForEditing(context: KeyContext, strategyId: string): Promise<VersionHead[]> {
  const strategy = await lockStrategy(context, strategyId);
  if (strategy.trashed_at) throw conflict("strategy_trashed", "The strategy is in the trash. Restore it first.");
  return queries.versionsOf(context.db, [strategyId]);
}

function refuseDuplicate({ hash, content }: CheckedContent, others: VersionHead[]): void {
  const twin = others.find((other) => other.hash === hash);
  if (!twin) return;
  const field = content.signalGraph ? "signalGraph" : "strategyAst";
  const message = `Version ${twin.version} has the same content.`;
  const suggestion = `Use version ${twin.version}, whose id is ${twin.id}, or change the strategy.`;
  const issue: Schemas["Issue"] = {
    code: "DUPLICATE_VERSION",
    path: field,
    field,
    severity: "error",
    message,
    suggestion,
  };
  throw new Failure("conflict", message, { code: issue.code, details: { issues: [issue] } });
}

function requireDraft({ version, status }: VersionRow): void {
  if (status !== "draft")
    throw conflict("version_locked", `Version ${version} is ${status}, and cannot change. Add a new version.`);
}

function checkFork(versions: VersionHead[], forkedFromId: string | undefined): void {
  if (forkedFromId === undefined || versions.some(({ id }) => id === forkedFromId)) return;
  throw invalidField("forkedFromVersionId", "must be the id of a version of this strategy");
}

function checkRoom(versions: VersionHead[]): void {
  if (versions.length >= maxVersions) throw limitReached(`A strategy holds ${maxVersions} versions. Delete some.`);
}

export const createStrategyVersion: Handlers["createStrategyVersion"] = async ({ params, body }, context) => {
  const versions = await openForEditing(context, params.strategyId);
  const checked = checkContent(body, await workspaceOf(context));
  checkFork(versions, body.forkedFromVersionId);
  checkRoom(versions);
  refuseDuplicate(checked, versions);
  const row = await queries.insertVersion(context, params.strategyId, checked, "draft", body.forkedFromVersionId);
  return { status: 201, body: presentVersion(row, checked.warnings) };
};

export const finalizeStrategyVersion: Handlers["finalizeStrategyVersion"] = async ({ params, body }, context) => {
  const { db, now } = context;
  const { strategyId } = params;
  const versions = await openForEditing(context, strategyId);
  const draft = body.version === undefined ? undefined : await requireVersion(db, strategyId, body.version);
  const kept = body.signalGraph || body.strategyAst ? { settings: draft?.content.settings } : draft?.content;
  const checked = checkContent({ ...kept, ...body }, await workspaceOf(context));
  checkFork(versions, body.forkedFromVersionId);
  refuseDuplicate(
    checked,
    versions.filter((version) => version.finalized_at),
  );
  if (draft) requireDraft(draft);
  else checkRoom(versions);
  const ready = { status: "ready", finalized_at: now, forked_from_id: body.forkedFromVersionId } as const;
  const row = draft
    ? await changeVersion(db, draft.id, { ...ready, ...contentColumns(checked) })
    : await queries.insertVersion(context, strategyId, checked, "ready", body.forkedFromVersionId);
  const { primary_version_id: primaryId } = await requireStrategy(context, strategyId);
  await changeStrategy(context, strategyId, { primary_version_id: primaryId ?? row.id });
  return { status: 200, body: presentVersion(row, checked.warnings) };
};

export const getStrategyVersion: Handlers["getStrategyVersion"] = async ({ params }, context) => {
  const { id } = await requireStrategy(context, params.strategyId);
  return { status: 200, body: presentVersion(await requireVersion(context.db, id, params.version)) };
};

export const updateStrategyVersion: Handlers["updateStrategyVersion"] = async ({ params, body }, context) => {
  await openForEditing(context, params.strategyId);
  const draft = await requireVersion(context.db, params.strategyId, params.version);
  requireDraft(draft);
  const checked = checkContent(body, await workspaceOf(context));
  const row = await changeVersion(context.db, draft.id, contentColumns(checked));
  await changeStrategy(context, params.strategyId, {});
  return { status: 200, body: presentVersion(row, checked.warnings) };
};

async function dropAsPrimary(context: KeyContext, { id, strategy_id: strategyId }: VersionRow): Promise<void> {
  const { primary_version_id: primaryId } = await requireStrategy(context, strategyId);
  await changeStrategy(context, strategyId, { primary_version_id: primaryId === id ? null : primaryId });
}

export const deleteStrategyVersion: Handlers["deleteStrategyVersion"] = async ({ params }, context) => {
  const versions = await openForEditing(context, params.strategyId);
  const row = await requireVersion(context.db, params.strategyId, params.version);
  if (versions.length === 1) throw conflict("last_version", "This is the only version. Trash the strategy instead.");
  if (!(await queries.deleteUnusedVersion(context.db, row.id))) {
    throw conflict("version_in_use", "This version has backtests or monitors. Archive it instead.");
  }
  await dropAsPrimary(context, row);
  return { status: 200, body: { success: true } };
};

export const archiveStrategyVersion: Handlers["archiveStrategyVersion"] = async ({ params }, context) => {
  await openForEditing(context, params.strategyId);
  const row = await requireVersion(context.db, params.strategyId, params.version);
  await pauseMonitorsOf(context.db, [row.id]);
  await dropAsPrimary(context, row);
  return { status: 200, body: presentVersion(await changeVersion(context.db, row.id, { status: "archived" })) };
};

export const restoreStrategyVersion: Handlers["restoreStrategyVersion"] = async ({ params }, context) => {
  await openForEditing(context, params.strategyId);
  const row = await requireVersion(context.db, params.strategyId, params.version);
  const status = row.finalized_at ? "ready" : "draft";
  return { status: 200, body: presentVersion(await changeVersion(context.db, row.id, { status })) };
};
