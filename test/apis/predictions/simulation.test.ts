import fc from "fast-check";
import { expect, it } from "vitest";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { useServer } from "../../support/server.ts";
import { createBot, openMarket, resolveMarket } from "./bot.ts";

const server = useServer();

it("conserves money, overdraws nobody and leaves no trade stuck, over many accounts and restarts", {
  timeout: 600_000,
}, async () => {
  const bots = await Promise.all(Array.from({ length: 12 }, () => createBot(server)));
  const markets = await Promise.all(
    [1, 50, 5000].map((liquidityUsd) => openMarket(server, { liquidityUsd, priceYes: 0.2 })),
  );
  const order = fc.record({
    bot: fc.constantFrom(...bots),
    marketId: fc.constantFrom(...markets),
    action: fc.constantFrom("BUY_YES", "BUY_NO", "SELL_YES", "SELL_NO"),
    amountUsd: fc.integer({ min: 1, max: 12_000_000 }).map((micros) => micros / 1e6),
    slippageBps: fc.constantFrom(0, 5000, 5000),
  });
  const rounds = fc.sample(fc.array(order, { minLength: 60, maxLength: 60 }), {
    seed: 8,
    numRuns: process.env.SOAK ? 40 : 3,
  });
  for (const [round, orders] of rounds.entries()) {
    const replies = await Promise.all(orders.map(({ bot, ...body }) => bot.submit(body)));
    expect(replies.filter(({ response }) => ![202, 400].includes(response.status))).toEqual([]);
    if (round === 1) await resolveMarket(server, markets[0], "NO");
    await server.restart();
  }
  await server.settle();
  const query = async (text: string) => (await server.runtime.pool.query(text)).rows;
  expect(await query("select distinct status from prediction_trades order by 1")).toEqual([
    { status: "failed" },
    { status: "settled" },
  ]);
  const held =
    "select 'predictions:' || user_id, side || ':' || market_id, shares from prediction_positions where closed_at is null";
  expect(await query(`${held} order by 1, 2`).then((rows) => rows.map((row) => Number(row.shares)))).toEqual(
    (
      await query(
        "select balance from ledger_accounts where asset ~ '^(YES|NO):' and balance > 0 order by owner, asset",
      )
    ).map((row) => Number(row.balance)),
  );

  for (const marketId of markets.slice(1)) await resolveMarket(server, marketId, "YES");
  for (const bot of bots) {
    const positions = await bot.api.GET("/api/v1/positions", { params: { query: { limit: 200 } } });
    const pnl = positions.data!.positions.reduce((sum, position) => sum + position.realizedPnlUsd, 0);
    expect(await bot.cash()).toBeCloseTo(100 + pnl, 6);
  }
  expect(await audit(server.runtime.db)).toEqual([]);
});
