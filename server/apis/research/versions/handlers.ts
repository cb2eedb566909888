import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { pauseMonitorsOf } from "../monitors/queries.ts";
import { conflict, limitReached, strategyTrashed } from "../refusals.ts";
import { changeStrategy, lockStrategy, requireStrategy } from "../strategies/queries.ts";
import type { Content, VersionRow } from "../tables.ts";
import { type KeyContext, workspaceOf } from "../workspaces/queries.ts";
import { type CheckedContent, checkContent } from "./content.ts";
import { presentVersion } from "./present.ts";
import * as queries from "./queries.ts";
import { changeVersion, contentColumns, requireVersion } from "./queries.ts";

const MAX_VERSIONS = 1_000;

async function openForEditing(context: KeyContext, strategyId: string): Promise<void> {
  if ((await lockStrategy(context, strategyId)).trashed_at) throw strategyTrashed();
}

async function refuseDuplicate(
  db: Db,
  strategyId: string,
  { hash, content }: CheckedContent,
  among: "all" | "finalised",
): Promise<void> {
  const twin = await queries.findTwin(db, strategyId, hash, among);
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

/** Either form of the strategy replaces the stored one, in whichever form that is. */
function laidOver(stored: Content | undefined, given: Content): Content {
  return { ...(given.signalGraph || given.strategyAst ? { settings: stored?.settings } : stored), ...given };
}

async function checkFork(db: Db, strategyId: string, forkedFromId: string | undefined): Promise<void> {
  if (forkedFromId === undefined || (await queries.statusOfVersion(db, strategyId, forkedFromId))) return;
  throw invalidField("forkedFromVersionId", "must be the id of a version of this strategy");
}

async function checkRoom(db: Db, strategyId: string): Promise<void> {
  if ((await queries.countVersions(db, strategyId)) < MAX_VERSIONS) return;
  throw limitReached(`A strategy holds ${MAX_VERSIONS} versions. Delete some.`);
}

export const createStrategyVersion: Handlers["createStrategyVersion"] = async ({ params, body }, context) => {
  const { db } = context;
  const { strategyId } = params;
  await openForEditing(context, strategyId);
  const checked = checkContent(body, await workspaceOf(context));
  await checkFork(db, strategyId, body.forkedFromVersionId);
  await checkRoom(db, strategyId);
  await refuseDuplicate(db, strategyId, checked, "all");
  const row = await queries.insertVersion(context, strategyId, checked, "draft", body.forkedFromVersionId);
  return { status: 201, body: presentVersion(row, checked.warnings) };
};

export const finalizeStrategyVersion: Handlers["finalizeStrategyVersion"] = async ({ params, body }, context) => {
  const { db, now } = context;
  const { strategyId } = params;
  await openForEditing(context, strategyId);
  const draft = body.version === undefined ? undefined : await requireVersion(db, strategyId, body.version);
  const checked = checkContent(laidOver(draft?.content, body), await workspaceOf(context));
  await checkFork(db, strategyId, body.forkedFromVersionId);
  await refuseDuplicate(db, strategyId, checked, "finalised");
  if (draft) requireDraft(draft);
  else await checkRoom(db, strategyId);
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
  const checked = checkContent(laidOver(draft.content, body), await workspaceOf(context));
  const row = await changeVersion(context.db, draft.id, contentColumns(checked));
  await changeStrategy(context, params.strategyId, {});
  return { status: 200, body: presentVersion(row, checked.warnings) };
};

async function dropAsPrimary(context: KeyContext, { id, strategy_id: strategyId }: VersionRow): Promise<void> {
  const { primary_version_id: primaryId } = await requireStrategy(context, strategyId);
  await changeStrategy(context, strategyId, { primary_version_id: primaryId === id ? null : primaryId });
}

export const deleteStrategyVersion: Handlers["deleteStrategyVersion"] = async ({ params }, context) => {
  await openForEditing(context, params.strategyId);
  const row = await requireVersion(context.db, params.strategyId, params.version);
  if ((await queries.countVersions(context.db, params.strategyId)) === 1) {
    throw conflict("last_version", "This is the only version. Trash the strategy instead.");
  }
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
