import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { audit, type Envelope, envelope, type JournalContext, listEnvelope } from "../envelope.ts";
import { deleteOwned, getOwned, referTo, uniquelyNamed } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import {
  insertStrategy,
  type StrategyHead,
  type StrategyRow,
  saveStrategy,
  strategiesOf,
  unlinkTrades,
} from "./queries.ts";
import { replaceSetups, setupsOf } from "./setups.ts";

type Scope = Pick<Schemas["StrategyPatch"], "account_id" | "copy_group_id">;

function summarise(row: StrategyHead, setup_count: number): Schemas["StrategySummary"] {
  const { id, name, description, color_tag, account_id, copy_group_id } = row;
  return { strategy_id: id, name, description, color_tag, account_id, copy_group_id, setup_count, ...audit(row) };
}

async function reply(context: JournalContext, row: StrategyRow): Promise<Envelope<{ strategy: Schemas["Strategy"] }>> {
  const { risk_rules, exit_rules, optimal_conditions } = row;
  const setups = await setupsOf(context.db, row.id);
  const strategy = { ...summarise(row, setups.length), risk_rules, exit_rules, optimal_conditions, setups };
  return envelope(context, { strategy });
}

/** The scope columns to write: setting one clears the other. */
async function scopeOf(context: JournalContext, { account_id, copy_group_id }: Scope): Promise<Scope> {
  if (account_id && copy_group_id) throw invalidField("copy_group_id", "must not be sent together with account_id");
  if (account_id) await referTo(context, "journal_accounts", "account_id", account_id);
  if (copy_group_id) await referTo(context, "journal_copy_groups", "copy_group_id", copy_group_id);
  return { account_id: copy_group_id ? null : account_id, copy_group_id: account_id ? null : copy_group_id };
}

export const listStrategies: Handlers["listStrategies"] = async ({ query }, context) => {
  const strategies = (await strategiesOf(context))
    .filter((row) => !query.account_id || row.account_id === query.account_id)
    .filter((row) => !query.copy_group_id || row.copy_group_id === query.copy_group_id)
    .map((row) => summarise(row, row.setup_count));
  return { status: 200, body: listEnvelope(context, "strategies", strategies, query) };
};

export const createStrategy: Handlers["createStrategy"] = async ({ body: { setups = [], ...fields } }, context) => {
  const scope = await scopeOf(context, fields);
  await checkRoom(context, "journal_strategies");
  const strategy = await uniquelyNamed("journal_strategies", insertStrategy(context, { ...fields, ...scope }));
  await replaceSetups(context.db, strategy.id, setups);
  return { status: 201, body: await reply(context, strategy) };
};

export const getStrategy: Handlers["getStrategy"] = async ({ params }, context) => ({
  status: 200,
  body: await reply(context, await getOwned(context, "journal_strategies", params.strategy_id)),
});

export const updateStrategy: Handlers["updateStrategy"] = async ({ params, body: { setups, ...fields } }, context) => {
  const { id } = await getOwned(context, "journal_strategies", params.strategy_id);
  const scope = await scopeOf(context, fields);
  const strategy = await uniquelyNamed("journal_strategies", saveStrategy(context, id, { ...fields, ...scope }));
  if (setups) await replaceSetups(context.db, id, setups);
  return { status: 200, body: await reply(context, strategy) };
};

export const deleteStrategy: Handlers["deleteStrategy"] = async ({ params }, context) => {
  const { id } = await getOwned(context, "journal_strategies", params.strategy_id);
  const unlinked = await unlinkTrades(context, id);
  await deleteOwned(context, "journal_strategies", id);
  return { status: 204, headers: { "X-Trades-Unlinked": String(unlinked) } };
};

export const listSetups: Handlers["listSetups"] = async ({ params, query }, context) => {
  const { id } = await getOwned(context, "journal_strategies", params.strategy_id);
  return { status: 200, body: listEnvelope(context, "setups", await setupsOf(context.db, id), query) };
};
