import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { deploymentsOf } from "../arena/queries.ts";
import { countToward } from "../quests/progress.ts";
import type { Preset, Strategy } from "../tables.ts";
import { changeSettings, patchSources } from "../trader/settings.ts";
import { checkAllocation, tickerWarnings } from "../trader/targets.ts";
import {
  changeStrategy,
  countOwned,
  insertStrategy,
  pageOfStrategies,
  removeStrategy,
  requireStrategy,
} from "./queries.ts";

const MAX_STRATEGIES = 1000;

function present(row: Strategy): Schemas["Strategy"] {
  return {
    id: row.id,
    userId: row.user_id,
    name: row.name,
    description: row.description,
    dataSources: null,
    assetClassSettings: null,
    ...row.preset,
    warnings: tickerWarnings(row.preset.customTickers),
    isPublic: row.is_public,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  };
}

function stored(preset: Preset): string {
  checkAllocation(preset.allocation);
  return JSON.stringify(preset);
}

async function refuseIfDeployed(db: Db, strategy: Strategy): Promise<void> {
  if ((await deploymentsOf(db, strategy.user_id)).some(({ strategy_id }) => strategy_id === strategy.id)) {
    throw new Failure("conflict", "This strategy is in the arena. Withdraw it first.");
  }
}

export const listStrategies: Handlers["listStrategies"] = async ({ query }, { db, caller }) => {
  const { data, meta } = await pageOfStrategies(db, caller.user.id, query);
  return { status: 200, body: { data: data.map(present), meta } };
};

export const createStrategy: Handlers["createStrategy"] = async ({ body }, context) => {
  const userId = context.caller.user.id;
  if ((await countOwned(context.db, userId)) >= MAX_STRATEGIES)
    throw new Failure("invalid", `You have ${MAX_STRATEGIES} strategies, which is the limit.`);
  const { name, description, isPublic = false, ...given } = body;
  const preset = stored(
    patchSources(context.caller.user, { instructions: null, allocation: null, customTickers: null, ...given }, given),
  );
  const row = await insertStrategy(context, { user_id: userId, name, description, is_public: isPublic, preset });
  await countToward(context, userId, { strategies: 1 });
  return { status: 201, body: { data: present(row) } };
};

export const getStrategy: Handlers["getStrategy"] = async ({ params }, { db, caller }) => ({
  status: 200,
  body: { data: present(await requireStrategy(db, caller.user.id, params.strategyId, "visible")) },
});

export const updateStrategy: Handlers["updateStrategy"] = async ({ params, body }, context) => {
  const strategy = await requireStrategy(context.db, context.caller.user.id, params.strategyId, "owned");
  const { name, description, isPublic, dataSources, assetClassSettings, ...given } = body;
  const preset = patchSources(
    context.caller.user,
    { ...strategy.preset, ...given },
    { dataSources, assetClassSettings },
  );
  if (isPublic === false) await refuseIfDeployed(context.db, strategy);
  const changes = { name, description, is_public: isPublic, preset: stored(preset) };
  return { status: 200, body: { data: present(await changeStrategy(context, strategy, changes)) } };
};

export const deleteStrategy: Handlers["deleteStrategy"] = async ({ params }, { db, caller }) => {
  const strategy = await requireStrategy(db, caller.user.id, params.strategyId, "owned");
  await refuseIfDeployed(db, strategy);
  await removeStrategy(db, strategy);
  return { status: 200, body: { data: null } };
};

export const syncStrategy: Handlers["syncStrategy"] = async ({ params }, context) => ({
  status: 200,
  body: { data: await changeSettings(context, context.caller.user, { strategyId: params.strategyId }) },
});
