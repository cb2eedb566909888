import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { advanceClock as advance } from "../../../runtime/time/advance.ts";
import { lagSeconds, runClock as run } from "../../../runtime/time/run.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";

export const getClock: Handlers["getClock"] = async (_input, { now, db, runtime: { clock, seed } }) => ({
  status: 200,
  body: {
    now: now.toISOString(),
    mode: clock.mode,
    speed: clock.mode === "wall" ? 1 : clock.speed,
    lag_seconds: clock.speed > 0 ? await lagSeconds(db) : 0,
    seed,
  },
});

function targetOf({ to, seconds }: { to?: string; seconds?: number }): Date | number {
  if (to !== undefined && seconds !== undefined) throw invalidField("seconds", "cannot be given together with to");
  if (to !== undefined) return momentOf(to);
  if (seconds !== undefined) return Math.round(seconds * 1000);
  throw invalidField("to", "is required, unless seconds is given");
}

export const advanceClock: Handlers["advanceClock"] = async ({ body }, context) => {
  const { now, fired, deferred } = await advance(context.runtime, targetOf(body), context.now);
  return { status: 200, body: { now: now.toISOString(), timers_fired: fired, timers_deferred: deferred } };
};

export const runClock: Handlers["runClock"] = async ({ body }, { runtime }) => ({
  status: 200,
  body: { now: (await run(runtime, body.speed)).toISOString() },
});
