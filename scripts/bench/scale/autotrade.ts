import { sql } from "kysely";
import { SOL, tokenNamed } from "../../../server/apis/autotrade/tokens/catalogue.ts";
import type { Db } from "../../../server/runtime/database/schema.ts";
import { adminToken } from "../../support/process.ts";
import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

type Made = { data: { id: string; positionThesisId: string; conversationId: string; custodyWalletId: string } };

const fresh: Record<string, string> = { id: "gen_random_uuid()", created_at: PAST };
const preset = { name: "Swing", strategy: "SWING TRADER", isPublic: true } as const;

function mintOf(symbol: string): string {
  return String(tokenNamed(symbol)?.mint);
}

/** Other users' public strategies, of which one in a hundred is in the arena with a copy of one wallet's results. */
async function growArena(db: Db, count: number, rivalId: string, custodyId: string): Promise<void> {
  const [user_id, strategy_id, wallet_id] = [`'${rivalId}'`, "md5('strategy' || n)::uuid", "md5('wallet' || n)::uuid"];
  const [entrants, own] = [count / 100, `wallet_id = '${custodyId}'`];
  const latest = `${own} order by at desc, seq desc`;
  await copyRow(db, "autotrade_strategies", count, { id: strategy_id, user_id, name: "'Swing ' || n" });
  await copyRow(
    db,
    "autotrade_wallets",
    entrants,
    { id: wallet_id, user_id, address: "md5(n::text)" },
    "type = 'arena'",
  );
  await copyRow(db, "autotrade_deployments", entrants, { strategy_id, user_id, wallet_id });
  await copyRow(db, "autotrade_arena_books", entrants, { wallet_id }, latest);
  const history = { wallet_id: `md5('wallet' || (1 + n % ${entrants}))::uuid`, at: PAST };
  await copyRow(db, "autotrade_arena_books", count, history, latest);
  await sql`insert into ledger_accounts select 'wallet:' || md5(n::text), asset, balance
    from ledger_accounts, generate_series(1, ${entrants}::int) n
    where owner = (select 'wallet:' || address from autotrade_wallets where id = ${custodyId})`.execute(db);
}

export const autotrade: Prepare = async ({ url, createUser }, db) => {
  const { id, keys } = await createUser();
  const send = sender(`${url}/autotrade/api/v1`, { "X-API-Key": keys.autotrade });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  const [signing, trading] = (await send<{ wallets: { id: string; address: string }[] }>("/me")).wallets;
  const [user, wallet] = [`/users/${id}`, `/wallets/${trading.id}`];
  const strategies = `${user}/auto-trade-settings/strategies`;
  const make = async (path: string, body: object): Promise<Made["data"]> => (await send<Made>(path, body)).data;
  const deposit = (): Promise<unknown> => platform(`${wallet}/deposits`, { token: SOL.mint, amount: 100 });
  const order = (type: string, symbol: string, operator = "gte"): Promise<Made["data"]> =>
    make(`${wallet}/orders`, {
      tokenAddress: mintOf(symbol),
      type,
      payload: {
        amount: { type: "absolute_usd", amount: type === "buy" ? 10 : 1 },
        trigger: { type: "absolute", operator, value: operator === "gte" ? 0 : 1e-9 },
      },
    });

  await deposit();
  // The one sell and the one trade in RAY are older than all the copies.
  const first = await order("buy", "JUP");
  await order("sell", "JUP");
  await order("buy", "RAY");
  const { conversationId } = await make(`${user}/conversations`, { message: "How is SOL?" });
  const conversation = `${user}/conversations/${conversationId}`;
  const [deployed, spare] = [await make(strategies, preset), await make(strategies, preset)];
  const { custodyWalletId } = await make(`${user}/arena/deploy`, { strategyId: deployed.id });
  const { now } = await platform<{ now: string }>("/clock");
  await platform("/clock/advance", { to: new Date(Date.parse(now) + 6 * 60_000).toISOString() });

  return {
    async grow(count): Promise<void> {
      const [own, bought] = [`account_id = '${trading.id}'`, `id = '${first.id}'`];
      const ended = { ...fresh, seq: "-n", position_id: "null" };
      await copyRow(db, "exchange_positions", count, { ...fresh, seq: "-n", status: "'closed'", quantity: "0" }, own);
      await copyRow(db, "exchange_orders", count / 2, { ...ended, status: "'expired'", reason: "'expired'" }, bought);
      await copyRow(db, "exchange_orders", count / 2, ended, bought);
      await copyRow(db, "autotrade_transactions", count, fresh, `order_id = '${first.id}'`);
      await copyRow(db, "autotrade_diary", count, { ...fresh, wallet_id: `'${trading.id}'` });
      await copyRow(db, "autotrade_conversations", count, fresh);
      await growArena(db, count, (await createUser()).id, custodyWalletId);
      // These have caps, which the larger of the default sizes nears.
      await copyRow(db, "exchange_orders", Math.min(count / 250, 400), { ...ended, status: "'paused'" }, bought);
      const saved = Math.min(count / 125, 800);
      await copyRow(db, "autotrade_strategies", saved, { ...fresh, is_public: "false" }, `id = '${spare.id}'`);
      const asked = Math.min(count / 25, 4000);
      await copyRow(db, "autotrade_messages", 2 * asked - 2, { ...fresh, place: "n + 2" });
      await sql`update autotrade_conversations set asked = ${asked}, answered = ${asked}
        where id = ${conversationId}`.execute(db);
    },
    requests: {
      ...reads(send, [
        "/me",
        `${user}/orders`,
        `${user}/orders?status=fulfilled&type=buy`,
        `${user}/orders?status=paused`,
        `${user}/orders?status=expired`,
        `${user}/orders?type=sell`,
        `${user}/orders/${first.id}`,
        `${user}/positions`,
        `${user}/positions?status=active`,
        `${user}/diary-logs`,
        `${user}/quests`,
        `${user}/auto-trade-settings`,
        `${user}/conversations`,
        conversation,
        `${conversation}/messages`,
        `${user}/arena/leaderboard`,
        `${user}/arena/leaderboard?timeframe=30d&sortKey=winRate`,
        `${wallet}/holdings`,
        `${wallet}/transactions`,
        `${wallet}/executed-transactions`,
        `${wallet}/executed-transactions?txType=sell`,
      ]),
      ...Object.fromEntries(
        ["scope=all", "scope=owned", "scope=public", "q=swing 77"].map((query) => [
          `strategies, ${query}`,
          (): Promise<unknown> => send(`${strategies}?${query}`),
        ]),
      ),
      "orders of one token": () => send(`${user}/orders?tokenAddress=${mintOf("RAY")}`),
      "executed transactions of one token": () => send(`${wallet}/executed-transactions?token=${mintOf("RAY")}`),
      "a deposit": deposit,
      "a send": () => send(`${wallet}/actions/send`, { recipient: signing.address, token: SOL.mint, amount: 0.01 }),
      "a market order": () => order("buy", "JUP"),
      "place, pause, activate and delete an order": async () => {
        const path = `${user}/orders/${(await order("buy", "JUP", "lte")).id}`;
        for (const step of ["pause", "activate"]) await send(`${path}/${step}`, undefined, "POST");
        await send(path, undefined, "DELETE");
      },
      "buy, and close the position": async () =>
        send(`${user}/positions/${(await order("buy", "WIF")).positionThesisId}/close`, undefined, "POST"),
      "buy, and close all": () =>
        order("buy", "WIF").then(() => send(`${user}/positions/close-all`, undefined, "POST")),
      "change the settings": () => send(`${user}/auto-trade-settings`, { riskTolerance: "degen" }, "PATCH"),
      "create, change, sync and delete a strategy": async () => {
        const path = `${strategies}/${(await make(strategies, preset)).id}`;
        await send(path, { name: "Renamed" }, "PATCH");
        await send(`${path}/sync`, undefined, "POST");
        await send(path, undefined, "DELETE");
      },
      "deploy and withdraw": async () => {
        for (const step of ["deploy", "withdraw"]) await send(`${user}/arena/${step}`, { strategyId: spare.id });
      },
      "start a conversation": () => send(`${user}/conversations`, { message: "How is SOL?" }),
      "send a message": () => send(`${conversation}/messages`, { message: "And JUP?" }),
    },
  };
};
