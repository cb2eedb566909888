import { describe, expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { replaceOrder } from "../../../server/trading/exchange/orders.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf, newClient, newCoin, type Row } from "./floor.ts";

const server = useServer({ clock: "2021-02-01T00:00:00Z" });

/** Places the orders on a new coin, and plays its bars. */
async function play(orders: any[], bars: Row[], terms?: any) {
  const [me, symbol] = [await newClient(server, terms), await newCoin(server, ...bars)];
  for (const order of orders) await me.place(symbol, { side: "buy", type: "market", quantity: "10", ...order });
  await server.advance(bars.length * HOUR_MS);
  return me;
}

const child = (type: string, more: object) => ({ type, percent: "100", details: null, ...more });
const bracket = [child("limit", { limit_price: "110" }), child("stop", { stop_price: "95" })];

describe("a stop-limit buy, stop 105 and limit 106,", () => {
  const order = { type: "stop_limit", stop_price: "105", limit_price: "106" };
  it.each<[string, Row[], string[]]>([
    ["fills at the stop when the price rises through it", [[100, 108, 99, 107]], ["buy 10 at 105"]],
    ["does not chase a gap", [[110, 112, 108, 109]], []],
    ["fills at its limit when the gap closes", [[110, 112, 104, 109]], ["buy 10 at 106"]],
    ["stays triggered, and fills on a later bar", [110, [103, 104, 102, 103]], ["buy 10 at 103"]],
    ["is not filled by a price below its limit before it is triggered", [[100, 104, 90, 100]], []],
  ])("%s", async (_, bars, trades) => expect(await (await play([order], bars)).trades()).toEqual(trades));

  it("with its limit below the stop, is not filled by a low that may have come first", async () => {
    const below = { ...order, limit_price: "103" };
    expect(await (await play([below], [[100, 108, 99, 107]])).trades()).toEqual([]);
    expect(await (await play([below], [[100, 108, 99, 102]])).trades()).toEqual(["buy 10 at 103"]);
  });
});

describe("a trailing stop", () => {
  it("follows the high, from the next bar on", async () => {
    const trailing = { side: "sell", type: "trailing_stop", trail_percent: "10" };
    const me = await play(
      [{}, trailing],
      [
        [100, 120, 95, 118],
        [118, 119, 110, 111],
      ],
    );
    expect((await me.orders())[1]).toMatchObject({ status: "open", stop_price: 108 });
    const later = await play(
      [{}, trailing],
      [
        [100, 120, 95, 118],
        [118, 130, 100, 100],
      ],
    );
    expect(await later.trades()).toEqual(["buy 10 at 100", "sell 10 at 108"]);
  });

  it("follows the low by an amount for a short, and as a child starts from the entry", async () => {
    const short = { side: "sell", children: [child("trailing_stop", { trail_amount: "3" })] };
    const me = await play(
      [short],
      [
        [100, 102, 90, 91],
        [91, 99, 91, 98],
      ],
    );
    expect(await me.trades()).toEqual(["sell 10 at 100", "buy 10 at 93"]);
  });
});

describe("time in force", () => {
  const thin = { volume_share: 0.004 };
  it("ioc keeps what fills at once, and fok takes all or nothing", async () => {
    const ioc = await play([{ time_in_force: "ioc" }], [100], thin);
    expect([await ioc.trades(), await ioc.endings()]).toEqual([["buy 4 at 100"], ["not_filled_at_once"]]);
    const fok = await play([{ time_in_force: "fok" }, { time_in_force: "fok", quantity: "4" }], [100], thin);
    expect([await fok.trades(), await fok.endings()]).toEqual([["buy 4 at 100"], ["not_filled_at_once", "filled"]]);
    const away = await play([{ time_in_force: "ioc", type: "limit", limit_price: "99" }], [90]);
    expect(await away.trades()).toEqual([]);
  });

  it("an order meets the bar that closes as it expires, and no later one", async () => {
    const nowMs = (await server.runtime.clock.now()).getTime();
    const until = (hours: number) => ({
      type: "limit",
      limit_price: "95",
      expires_at: new Date(nowMs + hours * HOUR_MS),
    });
    const me = await play([until(1), until(1.5), until(2)], [100, [100, 100, 90, 100]]);
    expect(await me.endings()).toEqual(["expired", "expired", "filled"]);
    expect((await me.orders())[1].updated_at).toBe(new Date(nowMs + 1.5 * HOUR_MS).toISOString());
  });
});

describe("orders that hang together", () => {
  it("one of a pair cancels the other, and a part of one shrinks it", async () => {
    const orElse = { type: "stop", stop_price: "95", quantity: "10", details: null };
    const pair = { side: "sell", type: "limit", limit_price: "110", orElse };
    const whole = await play([{}, pair], [[100, 111, 100, 100], 90]);
    expect(await whole.endings()).toEqual(["filled", "filled", "other_filled"]);
    const part = await play([{}, pair], [[100, 111, 100, 100, 30], 90], { volume_share: 0.1 });
    expect(await part.trades()).toEqual(["buy 10 at 100", "sell 3 at 110", "sell 7 at 90"]);
    expect((await part.account()).positions).toEqual([]);
  });

  it("children sleep until their parent has filled, and together close no more than it opened", async () => {
    const bars = [[100, 111, 100, 100, 20], [100, 100, 100, 100, 80], [100, 111, 100, 100, 30], 90];
    const me = await play([{ start: "next_bar", children: bracket }], bars, { volume_share: 0.1 });
    expect(await me.trades()).toEqual(["buy 2 at 100", "buy 8 at 100", "sell 3 at 110", "sell 7 at 90"]);
    expect(await me.endings()).toEqual(["filled", "parent_closed", "filled"]);
  });

  it("children protect the part of a parent that filled before it lapsed", async () => {
    const me = await play([{ time_in_force: "ioc", children: bracket }], [90], { volume_share: 0.004 });
    expect(await me.trades()).toEqual(["buy 4 at 100", "sell 4 at 90"]);
  });

  it("children end when another order closes their position", async () => {
    const me = await play([{ children: bracket }, { side: "sell" }], [90]);
    expect(await me.endings()).toEqual(["filled", "position_closed", "position_closed", "filled"]);
  });

  it("children of a parent that closed a position get only what it opened beyond that", async () => {
    const stop = [child("stop", { stop_price: "105" })];
    const later = { side: "sell", type: "stop", stop_price: "95" };
    const closing = await play([{}, { side: "sell", children: stop }, later], [90, 110]);
    expect(await closing.endings()).toEqual(["filled", "filled", "position_closed", "filled"]);
    expect(await closing.trades()).toEqual(["buy 10 at 100", "sell 10 at 100", "sell 10 at 90"]);
    const reversing = await play([{}, { side: "sell", quantity: "14", children: stop }, later], [90, 110]);
    expect(await reversing.trades()).toEqual(["buy 10 at 100", "sell 14 at 100", "sell 10 at 90", "buy 4 at 110"]);
  });

  it("a replacement takes over the fills and the children, and a refused one changes nothing", async () => {
    const me = await newClient(server, { cash: 2000, volume_share: 0.004 });
    const symbol = await newCoin(server, [100, 100, 90, 100], [100, 100, 97, 100, 5000], 111, 111, 111);
    const { order } = await me.place(symbol, {
      side: "buy",
      type: "limit",
      limit_price: "96",
      quantity: "10",
      children: bracket.slice(0, 1),
    });
    await server.advance(HOUR_MS);
    const replace = (changes: object) => me.inBook((book) => replaceOrder(book, book.order(order.id)!, changes));
    await expect(replace({ quantity: "4" })).rejects.toThrow("has filled 4");
    await expect(replace({ quantity: "100" })).rejects.toThrow("USD is available");
    await replace({ limit_price: "98", quantity: "6" });
    await server.advance(4 * HOUR_MS);
    expect(await me.trades()).toEqual(["buy 4 at 96", "buy 2 at 98", "sell 4 at 111", "sell 2 at 111"]);
    expect(await me.endings()).toEqual(["replaced", "filled", "filled"]);
  });
});

it("a sale of more than is held closes the trade and opens a short, and shares its fee between them", async () => {
  const me = await play([{}, { side: "sell", quantity: "15", type: "limit", limit_price: "110" }], [110], {
    fee_bps: 100,
  });
  expect(await me.journal()).toMatchObject([{ gross_pnl: 100, fees: 21, net_pnl: 79 }]);
  expect(await me.account()).toMatchObject({
    cash: 623.5,
    equity: 73.5,
    positions: [{ quantity: -5, average_price: 110 }],
  });
});

it("a resting order goes on when its candles are replaced by coarser ones", async () => {
  const { now } = await server.advance(DAY_MS - ((await server.runtime.clock.now()).getTime() % DAY_MS));
  const [me, symbol] = [await newClient(server), await newCoin(server)];
  await me.order("buy", 1, symbol, 90);
  await ok(server.admin.DELETE("/v1/candles", { params: { query: { market: "Crypto", symbol } } }));
  await server.importCandles("Crypto", symbol, csvOf(now, [80, 80], DAY_MS), "1d");
  await server.advance(5 * DAY_MS);
  expect(await me.trades()).toEqual(["buy 1 at 80"]);
});

it("200 resting orders cost one wake-up a bar, and none for the bars of a jump that fill nothing", async () => {
  await server.runtime.db.deleteFrom("timers").execute();
  const [me, symbol] = [await newClient(server), await newCoin(server, ...Array(50).fill(100))];
  for (let n = 0; n < 200; n++) await me.order("buy", 1, symbol, 50 + n / 10);
  await expect(me.order("buy", 1, symbol, 1)).rejects.toThrow("200 orders are open");
  const fired = async (ms: number) => (await server.advance(ms)).timers_fired;
  expect([await fired(HOUR_MS), await fired(HOUR_MS), await fired(40 * HOUR_MS)]).toEqual([1, 1, 1]);
});
