import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";

export const listRunningStrategies: Handlers["listRunningStrategies"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  const strategies = [];
  for (const api of context.apis.values()) {
    for (const strategy of (await api.strategies?.running(context, user.id)) ?? [])
      strategies.push({ api: api.name, ...strategy });
  }
  return { status: 200, body: { strategies } };
};

export const stopStrategy: Handlers["stopStrategy"] = async ({ params: { userId, api, strategyId } }, context) => {
  const user = await subjectOf(userId, context);
  const strategies = context.apis.get(api)?.strategies;
  const running = (await strategies?.running(context, user.id)) ?? [];
  if (!running.some(({ id }) => id === strategyId)) throw new Failure("not_found", "No such strategy is running.");
  await strategies?.stop(context, user.id, strategyId);
  return { status: 204 };
};
