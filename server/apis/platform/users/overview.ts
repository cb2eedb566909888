import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { logsBodies } from "../../../http/request/logged.ts";
import { subjectOf } from "../../../http/subject.ts";
import { ordersOf } from "../../../trading/exchange/queries.ts";
import { findVenue, venueNames } from "../../../trading/exchange/venue.ts";

export const getOverview: Handlers["getOverview"] = async ({ params }, context) => {
  const { db, now, runtime, apis } = context;
  const user = await subjectOf(params.userId, context);
  const accounts = [];
  for (const api of venueNames().sort()) {
    const latest = await ordersOf(db, { userId: user.id, api }).orderBy("seq", "desc").limit(1).executeTakeFirst();
    // Of those with no order, one that opens with cash has the most to show.
    accounts.push({ api, rank: latest?.seq ?? (findVenue(api)?.defaults.cash ? 0 : -1) });
  }
  const body = {
    now: now.toISOString(),
    mode: runtime.clock.mode,
    speed: runtime.clock.mode === "wall" ? 1 : runtime.clock.speed,
    logs_bodies: logsBodies(runtime),
    accounts: accounts.sort((a, b) => b.rank - a.rank).map(({ api }) => api),
    apis: [...apis.values()].flatMap(({ name, keys }) => (keys ? name : [])),
  };
  return { status: 200, body };
};
