import type { Handlers, Schemas } from "../../../../generated/predictions/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import { Exact } from "../../../trading/exact.ts";
import { DECIMALS, proceedsOfShares } from "../../../trading/lmsr.ts";
import { curveFor, priceFor, statusOf } from "../markets/rules.ts";
import type { MarketRow, PositionRow } from "../tables.ts";
import { pageOfPositions } from "./queries.ts";

const cursors: Cursors<[number]> = cursorsFor<[number]>("positions.1", ["integer"]);

function present(position: PositionRow, market: MarketRow, now: Date): Schemas["Position"] {
  const { side, closed_at } = position;
  const [shares, price] = [new Exact(position.shares), priceFor(market, side)];
  const value = shares.times(price).toDecimalPlaces(DECIMALS, Exact.ROUND_DOWN);
  const canSell = !closed_at && statusOf(market, now) === "deployed";
  return {
    marketId: market.slug,
    title: market.title,
    side,
    status: closed_at ? "closed" : "open",
    shares: Number(shares),
    costUsd: Number(position.cost),
    price: Number(price),
    valueUsd: Number(value),
    sellValueUsd: canSell ? Number(proceedsOfShares(curveFor(market, side), shares)) : 0,
    realizedPnlUsd: Number(new Exact(position.received).plus(position.cost).minus(position.spent)),
    unrealizedPnlUsd: Number(value.minus(position.cost)),
    openedAt: position.opened_at.toISOString(),
    closedAt: closed_at?.toISOString() ?? null,
  };
}

export const listPositions: Handlers["listPositions"] = async (
  { query: { status, cursor, limit } },
  { db, now, caller },
) => {
  const beforeId = cursor ? cursors.decode(cursor)[0] : undefined;
  const rows = await pageOfPositions(db, caller.user.id, { status, beforeId, limit: limit + 1 });
  const positions = rows.slice(0, limit).map(({ position, market }) => present(position, market, now));
  return {
    status: 200,
    body: { positions, nextCursor: rows.length > limit ? cursors.encode(rows[limit - 1].position.id) : null },
  };
};
