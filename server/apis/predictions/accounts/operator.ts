import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { subjectOf } from "../../../http/subject.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { balanceOf } from "../../../trading/ledger/accounts.ts";
import { CASH, toMoney, trader } from "../books.ts";
import { accountOf, addCash, changeAccount, claimFaucet } from "./queries.ts";

const FAUCET_USD = 1000;

async function present(db: Db, userId: string): Promise<Schemas["PredictionsAccount"]> {
  const { access, is_trading_enabled } = await accountOf(db, userId);
  return { access, tradingEnabled: is_trading_enabled, cashUsd: Number(await balanceOf(db, trader(userId), CASH)) };
}

export const updatePredictionsAccount: Handlers["updatePredictionsAccount"] = async ({ params, body }, context) => {
  const { db, caller } = context;
  const { id } = await subjectOf(params.userId, context);
  let { access } = body;
  if (access && caller.kind !== "admin") {
    if (access !== "requested") throw new Failure("forbidden", "A user can only request access; the admin decides.");
    if ((await accountOf(db, id)).access === "approved") access = undefined;
  }
  await changeAccount(db, id, { access, is_trading_enabled: body.tradingEnabled });
  return { status: 200, body: await present(db, id) };
};

export const fundPredictionsAccount: Handlers["fundPredictionsAccount"] = async ({ params, body }, context) => {
  const { db, caller } = context;
  const { id } = await subjectOf(params.userId, context);
  if (body.amountUsd !== undefined && caller.kind !== "admin") {
    throw new Failure("forbidden", "Choosing the amount needs the admin token. Leave it out to claim the faucet.");
  }
  if (body.amountUsd === undefined && !(await claimFaucet(db, id))) {
    throw new Failure("conflict", "This user has claimed the faucet already. An admin can add any amount.");
  }
  await addCash(context, id, toMoney(body.amountUsd ?? FAUCET_USD));
  return { status: 201, body: await present(db, id) };
};
