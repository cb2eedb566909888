import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { atMarket, HOUR, newTrader, usd, when } from "./trader.ts";

const server = useServer({ clock: "2090-01-01T00:00:00Z" });
const strategyPath = "/api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}";

test("a strategy keeps its data sources, and linking or syncing copies them, on a paid plan", async () => {
  const [me, free] = [await newTrader(server), await newTrader(server, {}, "free")];
  const assetClassSettings = { majors: { dataSources: { macroData: true } } };
  const body = { name: "S", strategy: "SCALPER", isPublic: true, dataSources: { fundingRates: true } } as const;
  const { id: strategyId } = await me.save({ ...body, assetClassSettings });
  expect(await me.set({ strategyId })).toMatchObject({ dataSources: body.dataSources, assetClassSettings });
  const patch = { dataSources: { openInterest: true }, assetClassSettings: null };
  await ok(me.api.PATCH(strategyPath, { ...me.at({ strategyId }), body: patch }));
  expect((await ok(me.api.POST(`${strategyPath}/sync`, me.at({ strategyId })))).data).toMatchObject({
    dataSources: { fundingRates: true, openInterest: true },
    assetClassSettings: null,
  });
  expect((await free.patch({ strategyId })).error?.error.details).toMatchObject({ requiredPlan: "pro" });
  await expect(free.save(body)).rejects.toThrow("pro plan");
  expect((await free.save({ ...body, dataSources: null })).assetClassSettings).toBeNull();
});

test("unknown tickers are named", async () => {
  const me = await newTrader(server);
  expect((await me.set({ customTickers: ["NOSUCH", "JUP"] })).warnings).toEqual([expect.stringContaining("NOSUCH")]);
  expect((await me.set({ customTickers: ["JUP"] })).warnings).toEqual([]);
});

test("an order may repeat its wallet, and count its life from wall time", async () => {
  const me = await newTrader(server, { USDC: 100 });
  const more = { walletId: me.walletId, expiresAt: new Date(Date.now() + HOUR).toISOString() };
  const { expiresAt } = await me.place("buy", "JUP", usd(10), when("lte", 1e-9), more);
  expect((Date.parse(expiresAt!) - Date.parse("2090-01-01T00:00:00Z")) / HOUR).toBeCloseTo(1, 1);
  expect((await me.order("buy", "JUP", usd(10), atMarket, { walletId: me.userId })).response.status).toBe(400);
});

test("the skill and the heartbeat need no key, and name this server", async () => {
  for (const name of ["skill", "heartbeat"])
    expect(await (await fetch(`${server.url}/autotrade/${name}.md`)).text()).toContain(`${server.url}/autotrade`);
});
