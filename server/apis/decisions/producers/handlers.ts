import type { Handlers } from "../../../../generated/decisions/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { round } from "../figures.ts";
import { findProducers, presentProducer } from "./reputation.ts";
import { recentAccuracy } from "./trend.ts";

export const getProducer: Handlers["getProducer"] = async ({ params }, context) => {
  const [producer] = await findProducers(context.db, [params.agent_id]);
  if (!producer) throw new Failure("not_found", `Nothing has been submitted as ${params.agent_id}.`);
  const profile = presentProducer(producer);
  const [recent] = await recentAccuracy(context, producer, 1);
  const trend = recent === null ? null : round(recent - (profile.public_outcome_accuracy ?? 0), 2);
  return { status: 200, body: { ...profile, accuracy_trend_30d: trend } };
};
