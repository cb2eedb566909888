import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { countToward } from "../quests/progress.ts";
import { amountOf } from "../tokens/catalogue.ts";
import { deposit } from "./movements.ts";
import { heldIn, lockedWallet } from "./queries.ts";

/** Stands in for a transfer from the chain. */
export const createDeposit: Handlers["createDeposit"] = async ({ params, body }, context) => {
  const wallet = await lockedWallet(context.db, params.walletId);
  const amount = amountOf(body);
  const signature = await deposit(context, wallet, amount);
  await countToward(context, wallet.user_id, { deposits: 1 });
  const balance = (await heldIn(context.db, wallet, amount.token)).toFixed();
  return { status: 201, body: { signature, token: body.token, amount: amount.quantity.toFixed(), balance } };
};
