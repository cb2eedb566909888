// Every trading method of the vendor's two JavaScript clients, unchanged.
import { expect, test } from "vitest";
import { useServer } from "../../support/server.ts";
import { listed } from "./trader.ts";
import { alpaca3, alpaca5 } from "./vendors.ts";

const server = useServer({ clock: "2026-03-02T15:00:00Z" });

test("version 5", async () => {
  const symbol = await listed(server, "USStock");
  const { trading } = alpaca5((await server.createUser()).on("brokerage"));
  const { orders, positions, accountActivities, accountConfigurations } = trading;
  const [buy, sell] = [
    { symbol, side: "buy", qty: 10 },
    { symbol, side: "sell", qty: 10 },
  ];
  const legs = { takeProfit: { limitPrice: 110 }, stopLoss: { stopPrice: 90 } };
  expect(await trading.validateConnection()).toMatchObject({ ok: true });

  const { id } = await orders.market({ symbol, side: "buy", notional: 4000, clientOrderId: "first" });
  expect(await orders.getOrderByOrderID({ orderId: id })).toMatchObject({
    filledQty: "40",
    filledAt: new Date("2026-03-02T15:00:00Z"),
  });
  expect((await orders.getOrderByClientOrderId({ clientOrderId: "first" })).id).toBe(id);
  await expect(orders.market({ ...buy, clientOrderId: "first" })).rejects.toMatchObject({
    status: 422,
    code: 40010001,
    requestId: expect.any(String),
  });
  const limit = await orders.limit({ ...buy, limitPrice: 80 });
  await orders.stopLimit({ ...sell, stopPrice: 91, limitPrice: 90 });
  await orders.trailingStop({ ...sell, trailPercent: 5 });
  await orders.oco({ ...sell, ...legs });
  await orders.oto({ ...buy, limitPrice: 95, stopLoss: legs.stopLoss });
  expect((await orders.bracket({ ...buy, limitPrice: 95, ...legs })).legs).toMatchObject([
    { limitPrice: "110" },
    { stopPrice: "90" },
  ]);
  const changed = await orders.patchOrderByOrderId({ orderId: limit.id, patchOrderRequest: { limitPrice: "81" } });
  await orders.deleteOrderByOrderID({ orderId: changed.id });
  await orders.stop({ ...sell, stopPrice: 85 });
  expect(await orders.getAllOrders({ nested: true, assetClass: ["us_equity"] })).toHaveLength(6);
  expect(await orders.deleteAllOrders()).toHaveLength(10);

  expect((await positions.deleteOpenPosition({ symbolOrAssetId: symbol, percentage: 50 })).qty).toBe("20");
  const [position] = await positions.getAllOpenPositions();
  expect(await positions.getOpenPosition({ symbolOrAssetId: position.assetId })).toMatchObject({ symbol, qty: "20" });
  expect(await positions.deleteAllOpenPositions({ cancelOrders: true })).toMatchObject([{ symbol, status: 200 }]);

  expect(await trading.account.getAccount()).toMatchObject({ cash: "100000", buyingPower: "200000" });
  expect(await trading.collectActivities({ pageSize: 2 })).toHaveLength(4);
  expect(
    await accountActivities.getAccountActivitiesByActivityType({ activityType: "FILL", date: new Date("2026-03-02") }),
  ).toHaveLength(3);
  const settings = { ...(await accountConfigurations.getAccountConfig()), noShorting: true };
  expect((await accountConfigurations.patchAccountConfig({ accountConfigurations: settings })).noShorting).toBe(true);
  expect(
    (await trading.portfolioHistory.getAccountPortfolioHistory({ period: "1D", timeframe: "5Min" })).equity,
  ).toEqual([100_000]);
  await expect(trading.watchlists.getWatchlists()).rejects.toMatchObject({
    status: 404,
    message: expect.stringContaining("Out of scope"),
  });
});

test("version 3", async () => {
  const symbol = await listed(server, "USStock");
  const alpaca = alpaca3((await server.createUser()).on("brokerage"));
  const order = { symbol, side: "buy", qty: 10, type: "market", time_in_force: "day" };
  const { id } = await alpaca.createOrder({ ...order, client_order_id: "first", limit_price: null });
  expect(await alpaca.getOrder(id)).toMatchObject({ status: "filled", filled_avg_price: "100" });
  expect((await alpaca.getOrderByClientId("first")).id).toBe(id);
  const limit = await alpaca.createOrder({ ...order, type: "limit", limit_price: 90 });
  await alpaca.cancelOrder((await alpaca.replaceOrder(limit.id, { qty: 5 })).id);
  expect((await alpaca.getOrders({ status: "all", symbols: symbol })).map(({ status }) => status)).toEqual([
    "canceled",
    "replaced",
    "filled",
  ]);
  expect(await alpaca.cancelAllOrders()).toEqual([]);

  await alpaca.createOrder({ ...order, symbol: "BTC/USD", qty: "0.01", time_in_force: "gtc" });
  expect((await alpaca.getPositions()).map((position) => position.symbol)).toEqual(["BTCUSD", symbol]);
  expect((await alpaca.getPosition("BTC/USD")).qty).toBe("0.01");
  expect((await alpaca.closePosition("BTCUSD")).symbol).toBe("BTC/USD");
  expect(await alpaca.closeAllPositions()).toMatchObject([{ symbol, status: 200 }]);

  const { equity } = await alpaca.getAccount();
  expect((await alpaca.getPortfolioHistory({ date_end: "2026-03-02", period: "1W", timeframe: "1D" })).equity).toEqual([
    Number(equity),
  ]);
  expect(await alpaca.getAccountActivities({ activityTypes: ["FILL", "CFEE"] })).toHaveLength(6);
  await alpaca.updateAccountConfigurations({ suspend_trade: true });
  expect((await alpaca.getAccountConfigurations()).suspend_trade).toBe(true);
  await expect(alpaca.createOrder(order)).rejects.toMatchObject({
    response: { status: 403, data: { code: 40310000 } },
  });
});
