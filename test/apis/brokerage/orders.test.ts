import { describe, expect, test } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { ok, useServer } from "../../support/server.ts";
import { listed, MINUTE, newTrader } from "./trader.ts";

// A Monday at 10:00 in New York. The whole file stays within that session.
const server = useServer({ clock: "2026-03-02T15:00:00Z" });
const stock = (...rows) => listed(server, "USStock", ...rows);
const coin = (...rows) => listed(server, "Crypto", ...rows);
const bracket = { order_class: "bracket", take_profit: { limit_price: 110 }, stop_loss: { stop_price: 95 } };

describe("types", () => {
  test("a market order is taken as new, and fills at the latest quote", async () => {
    const trader = await newTrader(server);
    const { quote } = await ok(
      trader.api.GET("/v2/stocks/{symbol}/quotes/latest", { params: { path: { symbol: "AAPL" } } }),
    );
    const order = await trader.place("aapl");
    expect(order).toMatchObject({ symbol: "AAPL", status: "new", filled_qty: "0", position_intent: "buy_to_open" });
    expect(await trader.order(order)).toMatchObject({
      status: "filled",
      filled_qty: "10",
      filled_avg_price: String(quote.ap),
    });
  });

  test("limit, stop, stop-limit and trailing orders each wait for their price", async () => {
    const symbol = await stock([100, 104, 100, 104], [104, 104, 97, 98]);
    const [buyer, holder] = [await newTrader(server), await newTrader(server)];
    await buyer.place(symbol, { limit_price: "97.5" });
    await buyer.place(symbol, { type: "stop", stop_price: 103 });
    await buyer.place(symbol, { type: "stop_limit", stop_price: 102, limit_price: 99 });
    await holder.place(symbol);
    const trailing = await holder.place(symbol, { side: "sell", type: "trailing_stop", trail_percent: 5 });
    expect(trailing).toMatchObject({ hwm: "100", stop_price: "95", position_intent: "sell_to_close" });
    await server.advance(2 * MINUTE);
    expect((await buyer.events()).slice(3)).toEqual([
      "fill stop 10 at 103",
      "fill stop_limit 10 at 99",
      "fill limit 10 at 97.5",
    ]);
    expect(await holder.order(trailing)).toMatchObject({ hwm: "104", filled_avg_price: "98.8" });
  });

  test("a fraction and an amount in dollars fill to nine places", async () => {
    const symbol = await stock(30);
    await server.advance(MINUTE);
    const trader = await newTrader(server);
    expect(await trader.order(await trader.place(symbol, { notional: "100" }))).toMatchObject({
      qty: null,
      notional: "100",
      filled_qty: "3.333333333",
    });
    expect((await trader.place(symbol, { qty: 0.1 + 0.2 })).qty).toBe("0.3");
    expect((await trader.positions())[0].qty).toBe("3.633333333");
  });

  test("a sale in dollars never sells more than is held, however the price falls", async () => {
    const symbol = await stock(null, 50);
    const trader = await newTrader(server);
    await trader.place(symbol);
    await server.advance(MINUTE);
    const sale = await trader.place(symbol, { side: "sell", notional: 1000 });
    await server.advance(MINUTE);
    expect(await trader.order(sale)).toMatchObject({ status: "filled", filled_qty: "10", filled_avg_price: "50" });
    expect(await trader.positions()).toEqual([]);
  });

  test("under a limit on volume, day fills in parts, ioc takes what there is, and fok nothing", async () => {
    const symbol = await stock(100);
    const traders = {};
    for (const time_in_force of ["day", "ioc", "fok"]) {
      traders[time_in_force] = await newTrader(server, { volume_share: 0.006 });
      await traders[time_in_force].place(symbol, { time_in_force });
    }
    await server.advance(MINUTE);
    expect(await traders.day.events()).toEqual(["new market", "partial_fill market 6 at 100", "fill market 4 at 100"]);
    expect(await traders.ioc.events()).toEqual(["new market", "partial_fill market 6 at 100", "canceled market"]);
    expect(await traders.fok.events()).toEqual(["new market", "canceled market"]);
    expect(await traders.day.activities({ activity_types: "FILL" })).toMatchObject([
      { type: "fill", cum_qty: "10", leaves_qty: "0" },
      { type: "partial_fill", cum_qty: "6", leaves_qty: "4", order_status: "partially_filled" },
    ]);
  });

  test("crypto pays 0.25% as a taker and 0.15% as a maker, and its closed trade is in the journal", async () => {
    const symbol = await coin([100, 111, 100, 110]);
    const trader = await newTrader(server);
    await trader.place(symbol);
    await trader.place(`${symbol}T`, { side: "sell", limit_price: 110 });
    expect(await trader.positions()).toMatchObject([{ symbol: symbol.replace("/", ""), qty_available: "0" }]);
    await server.advance(MINUTE);
    expect((await trader.activities({ activity_types: "CFEE" })).map((fee) => fee.net_amount)).toEqual([
      "-1.65",
      "-2.5",
    ]);
    expect((await trader.account()).cash).toBe("100095.85");
    const { data } = await ok(createJournalClient(trader.user.on("journal")).GET("/api/v1/trades"));
    expect(data.trades).toMatchObject([{ symbol, net_pnl: 95.85 }]);
  });
});

describe("linked orders", () => {
  test("a bracket's legs are held until its entry fills, and the target cancels the stop", async () => {
    const symbol = await stock([100, 100, 98, 99], [99, 112, 99, 111]);
    const trader = await newTrader(server);
    const order = await trader.place(symbol, { ...bracket, limit_price: 98 });
    expect(order.legs).toMatchObject([
      { type: "limit", side: "sell", qty: "10", status: "held", order_class: "bracket" },
      { type: "stop", status: "held", position_intent: "sell_to_close" },
    ]);
    await server.advance(MINUTE);
    expect((await trader.order(order)).legs.map((leg) => leg.status)).toEqual(["new", "held"]);
    expect((await trader.positions())[0].qty_available).toBe("0");
    await server.advance(MINUTE);
    expect(await trader.events()).toEqual([
      "new limit",
      "held limit",
      "held stop",
      "fill limit 10 at 98",
      "new limit",
      "fill limit 10 at 110",
      "canceled stop",
    ]);
  });

  test("a part of the target shrinks the stop", async () => {
    const symbol = await stock([100, 110, 100, 105, 4]);
    const trader = await newTrader(server, { volume_share: 1 });
    const order = await trader.place(symbol, bracket);
    await server.advance(MINUTE);
    expect((await trader.order(order)).legs).toMatchObject([
      { qty: "10", filled_qty: "4" },
      { qty: "6", status: "held" },
    ]);
  });

  test("cancelling any order of a bracket cancels the rest", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    for (const fields of [{ limit_price: 98 }, {}]) {
      const order = await trader.place(symbol, { ...bracket, ...fields });
      expect((await trader.cancel(order.legs[1])).response.status).toBe(204);
      expect(await trader.orders()).toEqual([]);
    }
    expect((await trader.positions())[0]).toMatchObject({ qty: "10", qty_available: "10" });
  });

  test("an OCO order protects a position, and an OTO order's one leg goes to the market", async () => {
    const symbol = await stock([100, 100, 90, 91]);
    const [first, second] = [await newTrader(server), await newTrader(server)];
    const oco = { ...bracket, order_class: "oco", side: "sell", type: "limit" };
    expect(await first.refusal(symbol, oco)).toBe("422 42210000 oco orders must be exit orders");
    await first.place(symbol);
    const pair = await first.place(symbol, oco);
    expect(pair).toMatchObject({ limit_price: "110", status: "new", legs: [{ stop_price: "95", status: "held" }] });
    const short = await second.place(symbol, { side: "sell", order_class: "oto", take_profit: { limit_price: 92 } });
    await server.advance(MINUTE);
    expect(await first.order(pair)).toMatchObject({ status: "canceled", legs: [{ filled_avg_price: "95" }] });
    expect((await second.order(short)).legs).toMatchObject([{ side: "buy", filled_avg_price: "92" }]);
    expect((await second.account()).cash).toBe("100080");
  });
});

describe("replacing", () => {
  test("the new order names the old, and takes over its legs at its own size", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const old = await trader.place(symbol, { ...bracket, limit_price: 98, time_in_force: "gtc" });
    const order = await ok(trader.replace(old, { qty: "15", limit_price: 100, client_order_id: "second" }));
    expect(order).toMatchObject({ replaces: old.id, client_order_id: "second", expires_at: old.expires_at });
    expect(await trader.order(old)).toMatchObject({ status: "replaced", replaced_by: order.id, legs: null });
    const stop = await ok(trader.replace(order.legs[1], { stop_price: 97 }));
    expect((await trader.order(order)).legs).toMatchObject([
      { qty: "15" },
      { id: stop.id, qty: "15", stop_price: "97", status: "held" },
    ]);
    expect((await trader.replace(old, { qty: 1 })).error).toEqual({
      code: 42210000,
      message: 'order is already in "replaced" state',
    });
  });

  test("a refused change leaves the old order, and a trail keeps its unit", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const order = await trader.place(symbol, { limit_price: 90 });
    expect((await trader.replace(order, { qty: 5000 })).error.message).toBe("insufficient buying power");
    expect((await trader.replace(order, { stop_price: 5 })).error.message).toBe("limit orders require no stop_price");
    expect(await trader.orders()).toEqual([order]);
    const trailing = await trader.place(symbol, { type: "trailing_stop", trail_price: 2 });
    expect(await ok(trader.replace(trailing, { trail: 3 }))).toMatchObject({ trail_price: "3", stop_price: "103" });
  });
});

describe("the vendor's rules", () => {
  let refused: { trader: Awaited<ReturnType<typeof newTrader>>; symbol: string };
  test.each([
    [{ limit_price: 99.123 }, "422 42210000 invalid limit_price 99.123. sub-penny increment"],
    [{ limit_price: 0.12345 }, "422 42210000 invalid limit_price 0.12345. sub-penny"],
    [{ ...bracket, stop_loss: { stop_price: "95.001" } }, "422 42210000 invalid stop_loss.stop_price 95.001"],
    [{ qty: 0 }, "422 40010001 qty must be > 0"],
    [{ qty: "1e-12" }, "422 40010001 qty must be > 0"],
    [{ qty: "ten" }, "422 40010001 qty must be a number above zero"],
    [{ qty: null }, "422 40010001 qty or notional is required"],
    [{ qty: 1, notional: 5 }, "422 40010001 only one of qty or notional"],
    [{ notional: 0.5 }, "422 42210000 notional amount must be >= 1.00"],
    [{ type: "limit" }, "422 40010001 limit orders require a limit_price"],
    [{ type: "trailing_stop" }, "422 40010001 trailing_stop orders require one of"],
    [{ type: "trailing_stop", side: "sell", trail_price: 100 }, "422 42210000 trail_price must be below"],
    [{ qty: 1.5, time_in_force: "gtc" }, "422 42210000 fractional orders must be DAY orders"],
    [{ qty: 1.5, side: "sell" }, "422 42210000 fractional orders cannot be sold short"],
    [{ extended_hours: true }, "422 42210000 extended hours order must be"],
    [{ time_in_force: "opg" }, "403 40310000 opg orders are taken from 19:00"],
    [{ position_intent: "buy_to_close" }, "422 42210000 position intent mismatch"],
    [{ order_class: "bracket", take_profit: { limit_price: 110 } }, "422 40010001 bracket orders require stop_loss"],
    [{ stop_loss: { stop_price: 95 } }, "422 40010001 take_profit and stop_loss require an order_class"],
    [{ ...bracket, stop_loss: { stop_price: 100 } }, "422 42210000 stop_loss.stop_price must be <= base_price - 0.01"],
    [{ ...bracket, side: "sell" }, "422 42210000 take_profit.limit_price must be <= base_price - 0.01"],
    [{ symbol: "NOPE" }, '422 42210000 asset "NOPE" not found'],
    [{ symbol: "AAPL260320C00250000" }, "422 40010001 Out of scope: Tradefloor does not serve options."],
    [{ symbol: "BTC/USD" }, "422 42210000 invalid crypto time_in_force"],
    [
      { symbol: "BTC/USD", time_in_force: "gtc", side: "sell" },
      "403 40310000 insufficient balance for BTC (requested: 10, available: 0)",
    ],
  ])("%j is refused, and leaves nothing", async (fields, answer) => {
    refused ??= { trader: await newTrader(server), symbol: await stock() };
    const { trader, symbol } = refused;
    expect(await trader.refusal(symbol, fields)).toContain(answer);
    expect([await trader.orders({ status: "all" }), await trader.events()]).toEqual([[], []]);
  });

  test("of orders sent at once with one client id, one is placed", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const client_order_id = "it's <mine>";
    const replies = await Promise.all([1, 2, 3].map(() => trader.send(symbol, { client_order_id })));
    expect(replies.flatMap(({ error }) => error ?? [])).toEqual(
      Array(2).fill({ code: 40010001, message: "client_order_id must be unique" }),
    );
    const find = ({ api }) => api.GET("/v2/orders:by_client_order_id", { params: { query: { client_order_id } } });
    expect((await ok(find(trader))).filled_qty).toBe("10");
    const other = await newTrader(server);
    expect((await find(other)).error).toEqual({ code: 40410000, message: "order not found" });
    await other.place(symbol, { client_order_id });
  });

  test("buying power is twice the equity, less what positions and open orders hold", async () => {
    const symbol = await stock(110);
    const trader = await newTrader(server);
    const power = async () => (await trader.account()).buying_power;
    expect(await power()).toBe("200000");
    const resting = await trader.place(symbol, { qty: 1000, limit_price: 90 });
    expect(await power()).toBe("110000");
    const { error } = await trader.send(symbol, { qty: 1101 });
    expect(error).toEqual({
      code: 40310000,
      message: "insufficient buying power",
      buying_power: "110000",
      cost_basis: "110100",
    });
    await trader.place(symbol, { qty: 1100 });
    await trader.cancel(resting);
    await server.advance(MINUTE);
    expect(await trader.account()).toMatchObject({
      cash: "-10000",
      equity: "111000",
      initial_margin: "60500",
      maintenance_margin: "36300",
      buying_power: "101000",
      non_marginable_buying_power: "50500",
    });
    expect(await trader.refusal("BTC/USD", { notional: 50500 })).toContain(
      "insufficient balance for USD (requested: 50626.25, available: 50500)",
    );
  });

  test("a short sale reserves 3% more than the price, and needs margin", async () => {
    const symbol = await stock(90);
    const trader = await newTrader(server);
    expect((await trader.send(symbol, { side: "sell", qty: 2000 })).error.cost_basis).toBe("206000");
    await trader.place(symbol, { side: "sell" });
    const small = await newTrader(server, { cash: 1999 });
    expect(await small.account()).toMatchObject({ multiplier: "1", buying_power: "1999", shorting_enabled: false });
    expect(await small.refusal(symbol, { side: "sell" })).toBe("403 40310000 account is not allowed to short");
    await server.advance(MINUTE);
    expect(await trader.account()).toMatchObject({ cash: "101000", short_market_value: "-900", equity: "100100" });
    expect(await trader.positions()).toMatchObject([
      { side: "short", qty: "-10", cost_basis: "-1000", unrealized_pl: "100", unrealized_plpc: "0.1" },
    ]);
    expect((await trader.activities())[0].side).toBe("sell_short");
  });

  test("no order crosses zero, sells promised shares, or could trade with the account's own", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const bid = await trader.place(symbol, { limit_price: 90 });
    expect(await trader.refusal(symbol, { side: "sell", limit_price: 120 })).toContain(
      "cannot open a short sell while a long buy order is open",
    );
    await trader.place(symbol);
    expect((await trader.send(symbol, { side: "sell" })).error).toMatchObject({
      message: expect.stringContaining("wash trade"),
      existing_order_id: bid.id,
    });
    await trader.place(symbol, { side: "sell", qty: 4, limit_price: 120 });
    expect((await trader.send(symbol, { side: "sell", qty: 7, limit_price: 121 })).error).toMatchObject({
      message: "insufficient qty available for order (requested: 7, available: 6)",
      existing_qty: "10",
      held_for_orders: "4",
    });
  });

  test("the settings limit what may be traded", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const configure = (body) => ok(trader.api.PATCH("/v2/account/configurations", { body }));
    await configure({ no_shorting: true, fractional_trading: false, pdt_check: null });
    expect(await trader.refusal(symbol, { side: "sell" })).toContain("not allowed to short");
    expect(await trader.refusal(symbol, { qty: 0.5 })).toContain("fractional trading is disabled");
    await configure({ suspend_trade: true, max_margin_multiplier: "1" });
    expect(await trader.refusal(symbol)).toContain("rejected by user request");
    expect(await ok(trader.api.GET("/v2/account/configurations"))).toMatchObject({
      no_shorting: true,
      fractional_trading: false,
      max_margin_multiplier: "1",
    });
    expect(await trader.account()).toMatchObject({ buying_power: "100000", trade_suspended_by_user: true });
  });

  test("a drill refuses an order for funds at once, and rejects it on the stream for the rest", async () => {
    const symbol = await stock();
    const trader = await newTrader(server);
    const drill = (reason) =>
      ok(
        trader.user.platform.POST("/v1/users/{userId}/drills/rejections", {
          params: { path: { userId: "me" } },
          body: { api: "brokerage", reason },
        }),
      );
    await drill("insufficient_funds");
    expect(await trader.refusal(symbol)).toBe("403 40310000 insufficient buying power");
    await drill("halted");
    expect(await trader.place(symbol)).toMatchObject({ status: "rejected", note: expect.stringContaining("halted") });
    await trader.place(symbol);
    expect(await trader.events()).toEqual(["rejected market", "new market", "fill market 10 at 100"]);
  });

  test("the 201st request of a minute is refused", async () => {
    const { baseUrl, key } = (await server.createUser({ plan: "pro" })).on("brokerage");
    const call = () => fetch(`${baseUrl}/v2/orders`, { headers: { "APCA-API-SECRET-KEY": key } });
    const replies = await Promise.all(Array.from({ length: 201 }, call));
    const refused = replies.filter(({ ok }) => !ok);
    expect(refused.map(({ status, headers }) => [status, headers.get("X-RateLimit-Limit")])).toEqual([[429, "200"]]);
    expect((await refused[0].json()).code).toBe(42910000);
  });

  test.each([
    ["GET /v2/options/contracts", "options"],
    ["POST /v2/positions/AAPL/exercise", "options"],
    ["GET /v1beta1/news", "news"],
    ["GET /v2/watchlists:by_name", "watchlists"],
    ["GET /v2/wallets/transfers", "funding"],
    ["GET /v2/stocks/auctions", "auction prices"],
    ["POST /v1/accounts", "the Broker API"],
  ])("%s is out of scope", async (route, part) => {
    const [method, path] = route.split(" ");
    const { baseUrl, key } = (await server.createUser()).on("brokerage");
    const reply = await fetch(baseUrl + path, { method, headers: { "APCA-API-SECRET-KEY": key } });
    expect([reply.status, await reply.json()]).toEqual([
      404,
      { code: 40410000, message: expect.stringContaining(`does not serve ${part}`) },
    ]);
  });
});

describe("lists and closing", () => {
  test("orders are listed by every filter", async () => {
    const [symbol, pair] = [await stock(100), await coin(100)];
    const trader = await newTrader(server);
    const filled = await trader.place(symbol, bracket);
    await server.advance(MINUTE);
    const resting = await trader.place(pair, { limit_price: 50 });
    const [target, stop] = filled.legs;
    for (const [query, orders] of [
      [{}, [resting, stop, target]],
      [{ status: "closed" }, [filled]],
      [{ status: "all", direction: "asc", limit: 2 }, [filled, target]],
      [{ status: "all", nested: true }, [resting, filled]],
      [{ nested: "True" }, [resting, stop, target]],
      [{ side: "buy" }, [resting]],
      [{ symbols: `X,${pair.replace("/", "")}` }, [resting]],
      [{ asset_class: "us_equity" }, [stop, target]],
      [{ after: filled.created_at }, [resting]],
      [{ until: resting.created_at }, [stop, target]],
      [{ status: "all", before_order_id: stop.id }, [target, filled]],
      [{ after_order_id: target.id }, [resting, stop]],
    ])
      expect(
        (await trader.orders(query)).map(({ id }) => id),
        JSON.stringify(query),
      ).toEqual(orders.map(({ id }) => id));
    expect((await ok(trader.api.DELETE("/v2/orders"))).map(({ body }) => body.status)).toEqual(
      Array(3).fill("canceled"),
    );
    expect((await trader.cancel(filled)).error).toEqual({
      code: 42210000,
      message: 'order is already in "filled" state',
    });
  });

  test("a position is closed in part, whole, or with all the others", async () => {
    const [symbol, pair, short] = [await stock(), await coin(), await stock()];
    const trader = await newTrader(server);
    await trader.place(symbol, bracket);
    await trader.place(pair);
    await trader.place(short, { side: "sell" });
    const close = (symbol_or_asset_id, query = {}) =>
      trader.api.DELETE("/v2/positions/{symbol_or_asset_id}", { params: { path: { symbol_or_asset_id }, query } });
    expect((await ok(close(pair, { percentage: 25 }))).qty).toBe("2.5");
    expect(await ok(close(short, { qty: 4 }))).toMatchObject({ side: "buy", qty: "4" });
    expect((await close(short, { qty: 7 })).response.status).toBe(403);
    const closeAll = (query) => ok(trader.api.DELETE("/v2/positions", { params: { query } }));
    expect(await closeAll({})).toMatchObject([
      { symbol, status: 403, body: { held_for_orders: "10" } },
      { status: 200, body: { qty: "7.5" } },
      { status: 200, body: { qty: "6" } },
    ]);
    expect(await closeAll({ cancel_orders: true })).toMatchObject([{ symbol, status: 200 }]);
    expect((await close(symbol)).error).toEqual({ code: 40410000, message: "position does not exist" });
  });

  test("activities are paged and filtered", async () => {
    const symbol = await stock();
    const trader = await newTrader(server, { fee_bps: 10 });
    const order = await trader.place(symbol);
    await trader.setTerms({ cash: 5000 });
    const all = await trader.activities({ direction: "asc" });
    expect(all.map((each) => `${each.activity_type} ${each.net_amount ?? each.qty}`)).toEqual([
      "JNLC 100000",
      "FILL 10",
      "FEE -1",
      "JNLC -93999",
    ]);
    expect(await trader.activities({ page_token: all[2].id, page_size: 1 })).toEqual([all[1]]);
    expect(await trader.activities({ order_id: order.id, category: "non_trade_activity" })).toEqual([all[2]]);
    expect(await trader.activities({ date: "2026-03-02", direction: "asc" })).toEqual(all);
    expect(await trader.activities({ after: "2026-03-03" })).toEqual([]);
    expect(
      await ok(
        trader.api.GET("/v2/account/activities/{activity_type}", { params: { path: { activity_type: "FILL" } } }),
      ),
    ).toEqual([all[1]]);
  });
});
