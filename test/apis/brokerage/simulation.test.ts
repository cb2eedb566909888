// A seeded bot sends anything, over several days. `npm run soak` runs more of them.
import fc from "fast-check";
import { expect, test } from "vitest";
import { updatesAfter } from "../../../server/apis/brokerage/orders/updates.ts";
import { Exact, sum } from "../../../server/trading/exact.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { ok, useServer } from "../../support/server.ts";
import { MINUTE, newTrader } from "./trader.ts";

const server = useServer({ clock: "2026-03-05T19:00:00Z" });

const move = fc.record({
  act: fc.constantFrom("place", "place", "place", "place", "cancel", "replace", "close", "wait", "wait"),
  symbol: fc.constantFrom("NVDA", "NVDA", "TSLA", "SOL/USD"),
  side: fc.constantFrom("buy", "buy", "sell"),
  shape: fc.constantFrom("market", "notional", "limit", "stop", "trail", "bracket", "oco", "ioc", "cls"),
  qty: fc.constantFrom(3, 10, 40, 400),
  away: fc.integer({ min: -2, max: 8 }),
  minutes: fc.constantFrom(2, 30, 200, 900),
  pick: fc.nat(100),
});
const story = fc.record({
  volume_share: fc.constantFrom(null, 0.0002),
  moves: fc.array(move, { minLength: 90, maxLength: 90 }),
});

function fieldsOf({ symbol, side, shape, qty, away }, price) {
  const sign = side === "buy" ? 1 : -1;
  const at = (tenths) => (price * (1 + (sign * tenths) / 1000)).toFixed(2);
  const legs = (way) => ({ take_profit: { limit_price: at(6 * way) }, stop_loss: { stop_price: at(-6 * way) } });
  const shapes = {
    market: { qty },
    notional: { notional: qty * 100, time_in_force: symbol.includes("/") ? "gtc" : "day" },
    limit: { qty, limit_price: at(-away) },
    stop: { qty, type: "stop_limit", stop_price: at(away), limit_price: at(away + 1) },
    trail: { qty, type: "trailing_stop", trail_percent: 0.5 },
    bracket: { qty, order_class: "bracket", ...legs(1) },
    oco: { qty, order_class: "oco", type: "limit", ...legs(-1) },
    ioc: { qty, time_in_force: "ioc" },
    cls: { qty, time_in_force: "cls" },
  };
  return { side, ...(away % 2 ? { time_in_force: "gtc" } : {}), ...shapes[shape] };
}

async function play(trader, step) {
  if (step.act === "wait") return void (await server.advance(step.minutes * MINUTE));
  const open = await trader.orders();
  const order = open[step.pick % open.length];
  const route = step.symbol.includes("/") ? "/v1beta3/crypto/us/latest/trades" : "/v2/stocks/trades/latest";
  const { p } = (await ok(trader.api.GET(route, { params: { query: { symbols: step.symbol } } }))).trades[step.symbol];
  if (step.act === "close")
    return trader.api.DELETE("/v2/positions", { params: { query: { cancel_orders: step.pick < 30 } } });
  if (step.act === "place" || !order) return trader.send(step.symbol, fieldsOf(step, p));
  return step.act === "cancel" ? trader.cancel(order) : trader.replace(order, step.pick % 2 ? { qty: step.qty } : {});
}

const FINAL = ["filled", "canceled", "expired", "replaced", "rejected"];
const stories = fc.sample(story, { seed: 18, numRuns: process.env.SOAK ? 12 : 1, unbiased: true });

test.each(stories)(
  "story %#: the stream, the orders, the statement and the account agree",
  async ({ volume_share, moves }) => {
    const trader = await newTrader(server, { cash: 60_000, volume_share });
    for (const step of moves) expect((await play(trader, step))?.response.status ?? 200).toBeLessThan(500);

    const updates = (await updatesAfter(server.runtime, trader.user.id, 0, 100_000)).map(({ update }) => update);
    expect(updates.map(({ timestamp }) => timestamp)).toEqual(updates.map(({ timestamp }) => timestamp).sort());
    const [last, held, flows] = [new Map(), new Map(), []];
    for (const { order, qty, price, position_qty } of updates) {
      expect(FINAL).not.toContain(last.get(order.id)?.status);
      last.set(order.id, order);
      if (!qty) continue;
      const asset = order.symbol.replace("/", "");
      const [before, signed] = [held.get(asset) ?? new Exact(0), new Exact(qty).times(order.side === "buy" ? 1 : -1)];
      const after = before.plus(signed);
      expect(after.toFixed()).toBe(position_qty);
      expect(before.times(after).gte(0), "no fill crosses zero").toBe(true);
      expect(after.abs().lt(before.abs()), "a fill does what its order meant").toBe(
        order.position_intent.endsWith("close"),
      );
      expect(after.gte(0) || (order.asset_class === "us_equity" && (order.side === "buy" || !order.notional))).toBe(
        true,
      );
      held.set(asset, after);
      flows.push(signed.times(price).neg());
    }
    expect(flows.length).toBeGreaterThan(0);
    for (const { id, status, filled_qty } of await trader.orders({ status: "all", limit: 500 }))
      expect(last.get(id)).toMatchObject({ status, filled_qty });

    const [account, positions] = [await trader.account(), await trader.positions()];
    expect(Object.fromEntries(positions.map(({ symbol, qty }) => [symbol, qty]))).toEqual(
      Object.fromEntries([...held].filter(([, qty]) => !qty.isZero()).map(([asset, qty]) => [asset, qty.toFixed()])),
    );
    const query = { category: "non_trade_activity" };
    for (
      let page = await trader.activities(query);
      page.length > 0;
      page = await trader.activities({ ...query, page_token: page.at(-1).id })
    )
      flows.push(...page.map(({ net_amount }) => net_amount));
    expect(sum(flows).toDecimalPlaces(2).toFixed()).toBe(account.cash);
    const history = await trader.history({
      period: "all",
      timeframe: "1H",
      intraday_reporting: "continuous",
      pnl_reset: "no_reset",
    });
    expect([history.base_value, history.equity.at(-1)]).toEqual([60_000, Number(account.equity)]);
    expect(await audit(server.runtime.db)).toEqual([]);
  },
);
