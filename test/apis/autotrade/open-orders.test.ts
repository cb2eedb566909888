import { expect, test } from "vitest";
import { useServer } from "../../support/server.ts";
import { atMarket, newTrader, usd, when } from "./trader.ts";

const server = useServer({ clock: "2025-03-03T00:00:00Z" });

test("at 500 open orders further rungs fail one by one, and the wallet can still trade at the market", async () => {
  const me = await newTrader(server, { USDC: 10 });
  const ladder = {
    takeProfits: Array(4).fill({ percentage: 25, profitPercentage: 5 }),
    stopLosses: Array(4).fill({ percentage: 25, lossPercentage: 5 }),
  };
  const dip = () => me.order("buy", "JUP", usd(1), when("drop", 50), ladder);
  for (let n = 0; n < 55; n++) await dip();
  const { data } = await dip();
  expect(data?.data.dependants.map(({ order, error }) => order?.status ?? error)).toEqual([
    ...Array(4).fill("draft"),
    ...Array(4).fill(expect.stringContaining("500 open orders")),
  ]);
  expect((await dip()).response.status).toBe(400);
  expect((await me.place("buy", "JUP", usd(1), atMarket)).status).toBe("fulfilled");
});
