import type { Handlers } from "../../../../generated/gateway/handlers.ts";
import { stepOwnerOf } from "../../../http/subject.ts";
import { checkBacktest } from "../../../trading/backtests.ts";
import { submit } from "../jobs/queries.ts";
import { listingFor } from "../tokens/access.ts";
import { backtestJob, compileBacktest } from "./job.ts";

export const submitBacktest: Handlers["submitBacktest"] = async ({ body }, context) => {
  const input = { request: body, listing: await listingFor(context, body) };
  await checkBacktest(context, await compileBacktest(input, stepOwnerOf(context)));
  return { status: 202, body: await submit(context, "backtest", backtestJob, input) };
};
