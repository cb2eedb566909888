import type { Handlers } from "../../../../generated/research/handlers.ts";
import { routesOf } from "../backtests/present.ts";
import { findByViewToken } from "../backtests/queries.ts";
import { found } from "../refusals.ts";
import { backtestPage } from "./backtest-page.ts";
import { type Page, page, paragraph, table } from "./page.ts";

export const viewBacktest: Handlers["viewBacktest"] = async ({ params, query, headers }, { db, baseUrl }) => {
  const row = found(await findByViewToken(db, params.viewToken), "backtest");
  if (!headers["x-api-key"] && !headers.Authorization) return backtestPage(db, row);
  return { status: 307, headers: { Location: routesOf(row, baseUrl)[query.part] } };
};

function help(title: string, steps: string[][]): Page {
  const lead =
    "This is a Tradefloor server. Nothing is billed here. Ask your agent to make these calls, or make them yourself.";
  return page(title, [paragraph(lead), table(["To", "Call"], steps)]);
}

const RAISE_TIER = ["Raise the tier, with the operator's admin token", "PATCH /platform/v1/users/{userId}"];

export const viewStrategiesHelp: Handlers["viewStrategiesHelp"] = async () =>
  help("Manage strategies", [
    ["List them", "GET /public/v1/strategies"],
    ["Move one to the trash", "POST /public/v1/strategies/{id}/trash"],
    ["Delete one from the trash", "POST /public/v1/strategies/{id}/purge"],
    RAISE_TIER,
  ]);

export const viewBacktestsHelp: Handlers["viewBacktestsHelp"] = async () =>
  help("Manage backtests", [
    ["List them", "GET /public/v1/backtests"],
    ["Delete one", "DELETE /public/v1/backtests/{id}"],
    RAISE_TIER,
  ]);

export const viewUsageHelp: Handlers["viewUsageHelp"] = async () =>
  help("Usage", [["See credits and limits. Credits start afresh each UTC month", "GET /public/v1/usage"], RAISE_TIER]);

export const viewPlanHelp: Handlers["viewPlanHelp"] = async () =>
  help("Tier", [["See the workspace's tier", "GET /public/v1/workspace"], RAISE_TIER]);
