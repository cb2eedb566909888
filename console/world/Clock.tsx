import type { ReactNode } from "react";
import { admin, unwrap } from "../api.ts";
import { count, figure, moment } from "../format.ts";
import { Action, Input, type Values } from "../parts/Form.tsx";
import { Card } from "../parts/Page.tsx";

const STEPS: Record<string, number> = { minute: 60, hour: 3_600, day: 86_400, week: 604_800 };

/** The value of a `datetime-local` field, which this page takes to be in UTC. */
export function inUtc(local: string | undefined): string | undefined {
  return local && new Date(`${local}Z`).toISOString();
}

async function advance({ seconds, to }: Values): Promise<string | null> {
  const body = seconds ? { seconds: Number(seconds) } : { to: inUtc(to) };
  const { timers_deferred } = await unwrap(admin.POST("/v1/clock/advance", { body }));
  if (timers_deferred > 0)
    throw new Error(
      `The clock moved, but ${count(timers_deferred, "timer")} failed and will be tried again. The server's log says why.`,
    );
  return null;
}

async function run({ speed, pause }: Values): Promise<null> {
  await unwrap(admin.POST("/v1/clock/run", { body: { speed: pause ? 0 : Number(speed) } }));
  return null;
}

export function Clock({
  clock,
}: {
  clock: { now: string; speed: number; lag_seconds: number; seed: number | null };
}): ReactNode {
  const { now, speed, lag_seconds, seed } = clock;
  const remarks = [
    speed > 0 ? `Running at ${figure(speed)}×` : "Paused",
    lag_seconds > 0 && `${count(lag_seconds, "second")} behind`,
    seed !== null && `seed ${seed}`,
  ];
  return (
    <Card title="Clock" aside={<span className="muted">{remarks.filter(Boolean).join(", ")}</span>}>
      <time className="now">
        {moment(now, "UTC", "medium")} <small>UTC</small>
      </time>
      <Action run={advance}>
        {Object.entries(STEPS).map(([name, seconds]) => (
          <button type="submit" name="seconds" value={seconds} key={name}>
            +1 {name}
          </button>
        ))}
      </Action>
      <Action run={advance}>
        <Input label="Advance to, UTC" name="to" type="datetime-local" max="9999-12-31T23:59" required />
        <button type="submit">Advance</button>
      </Action>
      <Action run={run}>
        <Input
          label="Seconds for each real one"
          name="speed"
          type="number"
          min={0}
          step="any"
          defaultValue={60}
          required
        />
        <button type="submit" className="primary">
          Run
        </button>
        <button type="submit" name="pause" value="yes" formNoValidate disabled={speed === 0}>
          Pause
        </button>
      </Action>
    </Card>
  );
}
