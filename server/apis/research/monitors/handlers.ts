import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { nextCloseMs } from "../../../trading/market/hours.ts";
import { firstUnclosedMs } from "../../../trading/market/load.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";
import { checkKeepsUp, checkUserLoad } from "../../../trading/paper/budget.ts";
import type { Strategy } from "../../../trading/strategy/form.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";
import { conflict } from "../refusals.ts";
import type { Content } from "../tables.ts";
import { reserve } from "../usage/holdings.ts";
import { compileOrRefuse } from "../versions/content.ts";
import { requireReadyVersion } from "../versions/queries.ts";
import { workspaceOf } from "../workspaces/queries.ts";
import { presentMonitor, presentMonitors } from "./present.ts";
import {
  changeMonitor,
  holdStrategyOf,
  insertMonitor,
  lockActiveLoad,
  pageOfMonitors,
  requireMonitor,
} from "./queries.ts";
import { wakeAt } from "./watch.ts";

const MAX_METADATA_CHARACTERS = 4_000;

function metadataJson(metadata: object): string {
  const json = JSON.stringify(metadata);
  if (json.length <= MAX_METADATA_CHARACTERS) return json;
  throw invalidField("metadata", `must be at most ${MAX_METADATA_CHARACTERS} characters of JSON`);
}

/** The version's entry or exit condition, as the one entry of a strategy. */
function conditionOf(content: Content, role: Schemas["ConditionRole"]): Strategy {
  const { series, warmupBars, entries, exits } = compileOrRefuse(content).compiled.strategy;
  const rule = role === "entry_condition" ? entries[0] : exits?.[0];
  if (!rule) throw invalidField("conditionRole", "must be entry_condition, since this version has no exit");
  const strategy = { series, warmupBars, entries: [{ ...entries[0], when: rule.when }] };
  if (planStrategy(strategy).steps.some((step) => step.isLive)) {
    throw invalidField("conditionRole", "must name a condition with no state node, since a monitor has no account");
  }
  return strategy;
}

export const createSignalMonitor: Handlers["createSignalMonitor"] = async ({ body }, context) => {
  const { db, now } = context;
  const { symbol, timeframe } = body;
  const workspace = await workspaceOf(context);
  const version = await requireReadyVersion(db, workspace.id, body.strategyVersionId);
  const strategy = conditionOf(version.content, body.conditionRole);
  const listing = await requireSymbol(context, symbol);
  const fromMs = await firstUnclosedMs(context, listing, timeframe);
  const request = { strategy, listing, timeframe, fromMs };
  const load = await checkKeepsUp(context, request, await lockActiveLoad(db, workspace.id));
  await reserve(db, workspace, "monitors");
  const monitor = await insertMonitor(db, {
    workspace_id: workspace.id,
    version_id: version.id,
    status: "active",
    symbol,
    listing: JSON.stringify(listing),
    timeframe,
    condition_role: body.conditionRole,
    trigger_policy: body.triggerPolicy ?? "rising_edge",
    metadata: metadataJson(body.metadata ?? {}),
    strategy: JSON.stringify(strategy),
    strategy_hash: version.hash,
    first_bar_ms: fromMs,
    kept_from_ms: "{}",
    next_bar_ms: fromMs,
    load,
    created_at: now,
  });
  await wakeAt(context, monitor, nextCloseMs(monitor.listing, timeframe, now.getTime(), undefined));
  return { status: 201, body: await presentMonitor(db, monitor) };
};

export const listSignalMonitors: Handlers["listSignalMonitors"] = async ({ query }, context) => {
  const { rows, nextCursor } = await pageOfMonitors(context, query);
  return { status: 200, body: { data: await presentMonitors(context.db, rows), nextCursor } };
};

export const getSignalMonitor: Handlers["getSignalMonitor"] = async ({ params }, context) => ({
  status: 200,
  body: await presentMonitor(context.db, await requireMonitor(context, params.monitorId)),
});

export const updateSignalMonitor: Handlers["updateSignalMonitor"] = async ({ params, body }, context) => {
  const { db, now } = context;
  if (body.status === "active") await holdStrategyOf(context, params.monitorId);
  const monitor = await requireMonitor(context, params.monitorId);
  const { id, timeframe } = monitor;
  if (monitor.status === "archived") throw conflict("monitor_archived", "The monitor is archived. Create a new one.");
  if (body.status === "active" && monitor.status === "paused") {
    await requireReadyVersion(db, monitor.workspace_id, monitor.version_id);
    checkUserLoad(monitor.load + (await lockActiveLoad(db, monitor.workspace_id)));
    await changeMonitor(db, id, {
      next_bar_ms: await firstUnclosedMs(context, monitor.listing, timeframe),
      was_true: false,
    });
    await wakeAt(context, monitor, nextCloseMs(monitor.listing, timeframe, now.getTime(), undefined));
  }
  const changes = {
    status: body.status ?? monitor.status,
    trigger_policy: body.triggerPolicy,
    metadata: body.metadata === undefined ? undefined : metadataJson(body.metadata ?? {}),
    updated_at: now,
  };
  return { status: 200, body: await presentMonitor(context.db, await changeMonitor(db, id, changes)) };
};

export const deleteSignalMonitor: Handlers["deleteSignalMonitor"] = async ({ params }, context) => {
  const { id } = await requireMonitor(context, params.monitorId);
  return {
    status: 200,
    body: await presentMonitor(
      context.db,
      await changeMonitor(context.db, id, { status: "archived", updated_at: context.now }),
    ),
  };
};
