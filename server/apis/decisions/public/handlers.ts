import type { Handlers } from "../../../../generated/decisions/handlers.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { activityByMonth, activitySince, busiestSymbols, producersSince } from "./queries.ts";
import { skillText } from "./skill.ts";

export const getOverview: Handlers["getOverview"] = async (_, { db }) => {
  const [activity, tickers, producers] = await Promise.all([
    activitySince(db),
    busiestSymbols(db, 200),
    producersSince(db),
  ]);
  return {
    status: 200,
    body: { tickers, total_experiences: activity.submissions, total_producers: producers.count, activity },
  };
};

export const getPulse: Handlers["getPulse"] = async (_, { db, now }) => {
  const [today, { count, latest }] = await Promise.all([
    activitySince(db, utcDay(now)),
    producersSince(db, utcDay(now)),
  ]);
  return {
    status: 200,
    body: {
      as_of: now.toISOString(),
      today,
      active_producers: count,
      last_submission_at: latest?.toISOString() ?? null,
    },
  };
};

export const getTrending: Handlers["getTrending"] = async (_, { db, now }) => {
  const since = utcDay(new Date(now.getTime() - 6 * DAY_MS));
  return { status: 200, body: { since, trending: await busiestSymbols(db, 20, since) } };
};

export const getMonthly: Handlers["getMonthly"] = async (_, { db }) => ({
  status: 200,
  body: { months: await activityByMonth(db) },
});

export const getSkill: Handlers["getSkill"] = async (_, { baseUrl, now }) => ({
  status: 200,
  contentType: "text/markdown",
  content: skillText(`${baseUrl}/api/v1`, now),
});
