// npx tsx --test trailing-stop.test.ts
import assert from "node:assert/strict";
import { after, beforeEach, test } from "node:test";
import { startTradefloor } from "tradefloor/testing";
import { type Exit, sellAtMarket, sellNearTheStop, TrailingStop } from "./trailing-stop.ts";

const floor = await startTradefloor({ seed: 7, clock: "2025-01-06T00:00:00Z" });
beforeEach(() => floor.reset());
after(() => floor.stop());

const ether = { market: "Crypto", symbol: "ETH/USDT" } as const;

/** Gives the bot $50,000 and two hours. Returns the ether that it then holds, and its equity in whole dollars. */
async function trade(exit: Exit): Promise<{ held: number; equity: number }> {
  const account = floor.account("gateway");
  await account.setTerms({ cash: 50_000, fee_bps: 5 });
  const bot = new TrailingStop(floor.gateway, exit);
  for (let minute = 0; minute < 120; minute += 5) {
    await bot.tick();
    await floor.clock.advance({ minutes: 5 });
  }
  const { positions, equity } = await account.read();
  return { held: positions[0]?.quantity ?? 0, equity: Math.round(equity) };
}

/** The price gaps down 15%, and then slides another 20% in an hour. */
async function stageCrash(): Promise<void> {
  await floor.events.add({ ...ether, kind: "gap", percent: -15, at: "2025-01-06T00:30:00Z" });
  await floor.events.add({ ...ether, kind: "move", percent: -20, minutes: 60, at: "2025-01-06T00:40:00Z" });
}

test("in a slow fall, the naive bot gets out", async () => {
  await floor.events.add({ ...ether, kind: "move", percent: -10, minutes: 120 });
  assert.deepEqual(await trade(sellNearTheStop), { held: 0, equity: 47_308 });
});

test("in a crash, the naive bot holds all the way down", async () => {
  await stageCrash();
  assert.deepEqual(await trade(sellNearTheStop), { held: 10, equity: 34_107 });
  const [sell] = await floor.account("gateway").orders();
  assert.equal(sell?.status, "open");
});

test("in the same crash, the fixed bot loses only the gap", async () => {
  await stageCrash();
  assert.deepEqual(await trade(sellAtMarket), { held: 0, equity: 42_614 });
});

test("the bot orders again after a rejection", async () => {
  await floor.rejectOrders({ api: "gateway", reason: "halted" });
  assert.equal((await trade(sellAtMarket)).held, 10);
  assert.equal((await floor.requests({ operation_id: "placeOrder" })).length, 2);
});
