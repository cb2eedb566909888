import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { initialState } from "../../../trading/simulator/state.ts";
import { organisationOf } from "../organisations/membership.ts";
import { cashOf } from "../strategies/present.ts";
import type { AccountRow, AccountSettings } from "../tables.ts";
import type { SignalsContext } from "../vocabulary.ts";
import * as queries from "./queries.ts";

type Account = Schemas["Account"];

const MAX_ACCOUNTS = 100;
const MAX_RISK_PARAMS_CHARACTERS = 10_000;

function present({ id, user_id, settings, created_at, updated_at }: AccountRow, org_id: string): Account {
  return {
    id,
    org_id,
    user_id,
    ...settings,
    account_value: settings.cash_balance,
    created_at: timestamp(created_at),
    updated_at: timestamp(updated_at),
    message: "No strategy trades from this account, so its settings have no effect. Each strategy has its own.",
  };
}

function presentStrategyAccount({ id, org_id, user_id, name, config, ...row }: queries.StrategyAccount): Account {
  const { min_balance_threshold, min_trade_amount, max_open_positions, max_trades_per_day, max_risk_per_trade } =
    config;
  const state = row.run_state ?? row.state ?? initialState(config.initial_balance);
  return {
    ...{ id, org_id, user_id, name },
    account_type: row.status === "live" ? "live" : "paper",
    cash_balance: cashOf(state),
    account_value: state.equity,
    ...{ min_balance_threshold, min_trade_amount, max_open_positions, max_trades_per_day, max_risk_per_trade },
    active: row.run_id !== null,
    created_at: timestamp(row.created_at),
  };
}

function settingsJson(settings: AccountSettings): string {
  if (JSON.stringify(settings.risk_params ?? null).length <= MAX_RISK_PARAMS_CHARACTERS)
    return JSON.stringify(settings);
  throw invalidField("risk_params", `must be at most ${MAX_RISK_PARAMS_CHARACTERS} characters of JSON`);
}

async function requireAccount(context: SignalsContext, id: string): Promise<AccountRow | queries.StrategyAccount> {
  const [account] = [...(await queries.madeAccounts(context, id)), ...(await queries.strategyAccounts(context, id))];
  if (!account) throw new Failure("not_found", "There is no such account.");
  return account;
}

export const listAccounts: Handlers["listAccounts"] = async ({ query }, context) => {
  const orgId = await organisationOf(context);
  const accounts = [
    ...(await queries.madeAccounts(context)).map((row) => present(row, orgId)),
    ...(await queries.strategyAccounts(context)).map(presentStrategyAccount),
  ].filter(({ account_type: type }) => type === (query.account_type ?? type));
  return { status: 200, body: { accounts } };
};

export const createAccount: Handlers["createAccount"] = async ({ body: { initial_balance, ...given } }, context) => {
  await lock(context.db, `signals:${context.caller.user.id}`);
  if ((await queries.madeAccounts(context)).length >= MAX_ACCOUNTS) {
    throw new Failure("invalid", `You have ${MAX_ACCOUNTS} accounts, which is the limit. Change one instead.`);
  }
  const row = await queries.insertAccount(
    context,
    settingsJson({ ...given, cash_balance: initial_balance, active: true }),
  );
  return { status: 201, body: present(row, await organisationOf(context)) };
};

export const getAccount: Handlers["getAccount"] = async ({ params }, context) => {
  const row = await requireAccount(context, params.account_id);
  return {
    status: 200,
    body: "settings" in row ? present(row, await organisationOf(context)) : presentStrategyAccount(row),
  };
};

export const updateAccount: Handlers["updateAccount"] = async ({ params, body }, context) => {
  await lock(context.db, `signals:${context.caller.user.id}`);
  const row = await requireAccount(context, params.account_id);
  if (!("settings" in row)) {
    throw new Failure(
      "invalid",
      "This is a strategy's account. Change the strategy's execution_config or execution-state.",
    );
  }
  const { initial_balance, account_value, ...changes } = body;
  const cash_balance = changes.cash_balance ?? account_value ?? initial_balance ?? row.settings.cash_balance;
  const changed = await queries.changeAccount(
    context,
    row.id,
    settingsJson({ ...row.settings, ...changes, cash_balance }),
  );
  return { status: 200, body: present(changed, await organisationOf(context)) };
};
