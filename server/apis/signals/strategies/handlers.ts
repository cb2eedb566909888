import { isDeepStrictEqual } from "node:util";
import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { checkComposition, compileRules } from "../../../trading/languages/rules/compile.ts";
import { defaultConfig } from "../../../trading/languages/rules/config.ts";
import { organisationOf } from "../organisations/membership.ts";
import type { StrategyRow } from "../tables.ts";
import { findAsset, type SignalsContext } from "../vocabulary.ts";
import { setAccount } from "./account.ts";
import { setStatus, stopTrading } from "./deployment.ts";
import { presentItem, presentStrategy } from "./present.ts";
import {
  changeStrategy,
  checkRoomForOneMore,
  insertStrategy,
  ownStrategy,
  pageOfStrategies,
  readableStrategy,
} from "./queries.ts";

/** What decides how a strategy trades. */
type Terms = Pick<StrategyRow, "asset" | "entry" | "exit" | "config">;

/** `reward_factor` has two homes. One that the rules change wins over one in `execution_config`. */
function revise(base: Terms, rules: Schemas["Rules"], settings: Schemas["ExecutionConfig"] = {}): Terms {
  const config = { ...base.config, ...settings };
  const { reward_factor = base.config.reward_factor } = rules;
  if (reward_factor !== base.config.reward_factor) config.reward_factor = reward_factor;
  return {
    asset: rules.asset ?? base.asset,
    entry: rules.entry ?? base.entry,
    exit: rules.exit === undefined ? base.exit : (rules.exit ?? []),
    config,
  };
}

/** The terms as columns, once they compile and the market knows the asset. */
async function checked(context: SignalsContext, terms: Terms): Promise<Record<keyof Terms, string>> {
  const { asset, entry, exit, config } = terms;
  checkComposition(terms, context.runtime.settings);
  compileRules(terms, config);
  await findAsset(context, asset);
  return { asset, entry: JSON.stringify(entry), exit: JSON.stringify(exit), config: JSON.stringify(config) };
}

export const listStrategies: Handlers["listStrategies"] = async ({ query }, context) => {
  const { rows, total } = await pageOfStrategies(context, query);
  return {
    status: 200,
    body: { success: true, strategies: rows.map(presentItem), total, skip: query.skip, limit: query.limit },
  };
};

export const createStrategy: Handlers["createStrategy"] = async ({ body }, context) => {
  const { db, now, caller } = context;
  const { name, description, strategy_type, session_id } = body;
  const terms = await checked(
    context,
    revise({ ...body, exit: [], config: defaultConfig }, body, body.execution_config),
  );
  await checkRoomForOneMore(db, caller.user.id);
  const owner = { user_id: caller.user.id, org_id: await organisationOf(context) };
  const row = await insertStrategy(db, {
    ...owner,
    ...terms,
    name,
    description,
    strategy_type,
    session_id,
    status: "inactive",
    created_at: now,
  });
  return { status: 201, body: await presentStrategy(context, await setStatus(context, row, body.status)) };
};

export const getStrategy: Handlers["getStrategy"] = async ({ params }, context) => ({
  status: 200,
  body: await presentStrategy(context, await readableStrategy(context, params.strategy_id)),
});

export const updateStrategy: Handlers["updateStrategy"] = async ({ params, body }, context) => {
  const row = await ownStrategy(context, params.strategy_id);
  const terms = revise(row, { ...body.rules, asset: body.asset ?? body.rules?.asset }, body.execution_config);
  const columns = await checked(context, terms);
  if (!isDeepStrictEqual(terms, revise(row, {}))) await stopTrading(context, row);
  const changed = await changeStrategy(context.db, row.id, {
    ...columns,
    name: body.name,
    description: body.description,
  });
  return { status: 200, body: await presentStrategy(context, await setStatus(context, changed, row.status)) };
};

export const updateStrategyStatus: Handlers["updateStrategyStatus"] = async ({ params, body }, context) => {
  const row = await ownStrategy(context, params.strategy_id);
  return { status: 200, body: await presentStrategy(context, await setStatus(context, row, body.status)) };
};

export const updateExecutionState: Handlers["updateExecutionState"] = async ({ params, body }, context) => {
  const row = await ownStrategy(context, params.strategy_id);
  return { status: 200, body: await presentStrategy(context, await setAccount(context, row, body)) };
};

export const deleteStrategy: Handlers["deleteStrategy"] = async ({ params }, context) => {
  const { id } = await setStatus(context, await ownStrategy(context, params.strategy_id), "archived");
  await changeStrategy(context.db, id, { is_deleted: true });
  return { status: 200, body: { success: true, message: "The strategy is deleted." } };
};

export const archiveStrategy: Handlers["archiveStrategy"] = async ({ params }, context) => {
  const { id } = await setStatus(context, await ownStrategy(context, params.strategy_id), "archived");
  return { status: 200, body: { success: true, strategy_id: id, archived: true } };
};

export const unarchiveStrategy: Handlers["unarchiveStrategy"] = async ({ params }, context) => {
  const row = await ownStrategy(context, params.strategy_id, { evenDeleted: true });
  if (row.archived_at) await setStatus(context, row, "inactive");
  return { status: 200, body: { success: true, strategy_id: row.id, archived: false } };
};
