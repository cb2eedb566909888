import type { Handlers } from "../../../../generated/gateway/handlers.ts";
import { checkBacktest } from "../../../trading/backtests.ts";
import { submit } from "../jobs/queries.ts";
import { listingFor } from "../tokens/access.ts";
import { backtestJob, compileBacktest } from "./job.ts";

export const submitBacktest: Handlers["submitBacktest"] = async ({ body }, context) => {
  const input = { request: body, listing: await listingFor(context, body) };
  await checkBacktest(context, await compileBacktest(input, context.caller.user.id));
  return { status: 202, body: await submit(context, "backtest", backtestJob, input) };
};
