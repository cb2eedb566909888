import { sql } from "kysely";
import { SOL, tokenNamed } from "../../../server/apis/autotrade/tokens/catalogue.ts";
import { adminToken } from "../../support/process.ts";
import { copyRow, NOW, PAST, type Prepare, reads, sender } from "./subject.ts";

export const autotrade: Prepare = async ({ url, createUser }, db) => {
  const { id, keys } = await createUser();
  const send = sender(`${url}/autotrade/api/v1`, { "X-API-Key": keys.autotrade });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  const walletId = (await send<{ wallets: { id: string }[] }>("/me")).wallets[1].id;
  const [user, wallet] = [`/users/${id}`, `/wallets/${walletId}`];
  await platform(`${wallet}/deposits`, { token: SOL.mint, amount: 100 });
  const payload = {
    amount: { type: "absolute_usd", amount: 10 },
    trigger: { type: "absolute", operator: "gte", value: 0 },
  };
  const buy = (): Promise<unknown> =>
    send(`${wallet}/orders`, { tokenAddress: tokenNamed("JUP")?.mint, type: "buy", payload });
  await buy();
  await sql`insert into autotrade_diary (wallet_id, log, thoughts, figures, created_at)
    values (${walletId}, 'Held', 'No signal', '{}', ${NOW})`.execute(db);
  return {
    async grow(count): Promise<void> {
      const fresh = { id: "gen_random_uuid()", created_at: PAST };
      await copyRow(db, "autotrade_positions", count, { ...fresh, status: "'not_active'", quantity: "0" });
      await copyRow(db, "autotrade_orders", count, { ...fresh, position_id: "null" });
      await copyRow(db, "autotrade_transactions", count, fresh, "order_id is not null");
      await copyRow(db, "autotrade_diary", count, fresh);
    },
    requests: {
      ...reads(send, [
        `${user}/orders`,
        `${user}/orders?status=fulfilled&type=buy`,
        `${user}/orders?status=active`,
        `${user}/orders?status=expired`,
        `${user}/orders?type=sell`,
        `${user}/positions`,
        `${user}/positions?status=active`,
        `${user}/diary-logs`,
        `${wallet}/holdings`,
        `${wallet}/transactions`,
        `${wallet}/executed-transactions`,
      ]),
      "a market order": buy,
    },
  };
};
