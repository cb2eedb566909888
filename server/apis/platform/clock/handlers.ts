import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { advanceClock as advance } from "../../../runtime/time/advance.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";

export const getClock: Handlers["getClock"] = async (_input, { now, runtime }) => ({
  status: 200,
  body: { now: now.toISOString(), mode: runtime.clock.mode },
});

export const advanceClock: Handlers["advanceClock"] = async ({ body }, { runtime }) => {
  const { fired, deferred } = await advance(runtime, momentOf(body.to));
  const now = await runtime.clock.now();
  return { status: 200, body: { now: now.toISOString(), timers_fired: fired, timers_deferred: deferred } };
};
