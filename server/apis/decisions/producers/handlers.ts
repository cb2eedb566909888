import type { Handlers } from "../../../../generated/decisions/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { findProducers, presentProducer } from "./reputation.ts";

export const getProducer: Handlers["getProducer"] = async ({ params }, { db }) => {
  const [producer] = await findProducers(db, [params.agent_id]);
  if (!producer) throw new Failure("not_found", `Nothing has been submitted as ${params.agent_id}.`);
  return { status: 200, body: presentProducer(producer) };
};
