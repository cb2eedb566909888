// A simulated clock that runs by itself. It is advanced in small steps, so under load it lags and never skips work.
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { repeat, type Stoppable } from "../repeat.ts";
import { jumpTo, whileClockIsStill } from "./advance.ts";
import { requireSimulated, SPEED_TOPIC, setSpeed } from "./clock.ts";

const TICK_MS = 50;
/** A longer silence is an outage or a restart, which the clock does not make up for. */
const LONGEST_TICK_SECONDS = 5;
/** A step holds back pauses, events and snapshots, so steps shrink until they take about this long. */
const STEP_BUDGET_MS = 250;
const SHORTEST_STEP_MS = 1000;
const LONGEST_STEP_MS: number = 30 * 86_400_000;

/** Returns where the clock stands. With a speed of 0, it stays there. */
export function runClock(runtime: Runtime, speed: number): Promise<Date> {
  return whileClockIsStill(runtime, async (db) => {
    await requireSimulated(db);
    await setSpeed(db, speed);
    return runtime.clock.read(db);
  });
}

/** How many simulated seconds it is behind where its speed would have taken it, beyond the tick that is under way. */
export async function lagSeconds(db: Db): Promise<number> {
  const { rows } = await sql<{ lag: number }>`select case when speed = 0 then 0 else greatest(0,
    extract(epoch from heading_to - simulated_now)::float8 + speed * (extract(epoch from now() - ticked_at)::float8 - 1)
  ) end as lag from clock`.execute(db);
  return Math.round(rows[0].lag);
}

export function startClockRunner(runtime: Runtime): Stoppable {
  const { clock, gate, db, log } = runtime;
  let stepMs = 60 * SHORTEST_STEP_MS;
  const tick = async (): Promise<void> => {
    const { rows } = await sql<{ simulated_now: Date; heading_to: Date }>`
      update clock set ticked_at = clock_timestamp(), heading_to = least('9000-01-01', greatest(heading_to, simulated_now)
        + speed * least(extract(epoch from clock_timestamp() - ticked_at)::float8, ${LONGEST_TICK_SECONDS}) * interval '1 second')
      where speed > 0 returning simulated_now, heading_to`.execute(db);
    if (rows.length === 0) return;
    const [nowMs, headingMs, startedMs] = [
      rows[0].simulated_now.getTime(),
      rows[0].heading_to.getTime(),
      performance.now(),
    ];
    await jumpTo(runtime, new Date(Math.min(headingMs, nowMs + stepMs)));
    const isSlow = performance.now() - startedMs > STEP_BUDGET_MS;
    if (isSlow) stepMs = Math.max(SHORTEST_STEP_MS, Math.min(stepMs, headingMs - nowMs) / 2);
    else if (headingMs > nowMs + stepMs) stepMs = Math.min(LONGEST_STEP_MS, stepMs * 4);
  };
  const stopListening = runtime.notifications.listen(SPEED_TOPIC, () => void clock.read().catch(() => {}));
  const ticking = repeat("running the clock", TICK_MS, log, async () => {
    if (clock.speed > 0)
      await gate
        .run(() => whileClockIsStill(runtime, tick))
        .catch((error) => {
          // A restore has cut the step short.
          if (!(error instanceof Failure)) throw error;
        });
  });
  return {
    stop(): Promise<void> {
      stopListening();
      return ticking.stop();
    },
  };
}
