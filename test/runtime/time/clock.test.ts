import { describe, expect, it, onTestFinished } from "vitest";
import { apis } from "../../../server/apis/index.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { advanceClock, fireOverdue, whileClockIsStill } from "../../../server/runtime/time/advance.ts";
import { clearTimer, setTimer, type Timer } from "../../../server/runtime/time/timers.ts";
import { notesApi } from "../../http/notes-api.ts";
import { ok, type TestOptions, TestServer } from "../../support/server.ts";

const hourMs = 3_600_000;
const start = "2024-01-01T00:00:00.000Z";

async function tickingServer(options: TestOptions = { clock: start }) {
  const ticks: string[] = [];
  const broken = new Set<string>();
  const tick: Timer<{ name: string; everyMs?: number }> = {
    kind: "tick",
    async fire(payload, { db, now }) {
      if (broken.has(payload.name)) throw new Error("broken");
      ticks.push(`${payload.name} ${now.toISOString()}`);
      if (payload.everyMs)
        await setTimer(db, tick, payload.name, new Date(now.getTime() + payload.everyMs), payload, null);
    },
  };
  const server = await new TestServer({ apis: [...apis, notesApi({ timers: [tick] })], ...options }).start();
  onTestFinished(() => server.stop());
  const set = async (name: string, inMs: number, everyMs?: number) =>
    setTimer(
      server.runtime.db,
      tick,
      name,
      new Date((await server.runtime.clock.now()).getTime() + inMs),
      {
        name,
        everyMs,
      },
      null,
    );
  return { server, ticks, broken, tick, set };
}

describe("a simulated clock", () => {
  it("leaves the timers that are due to a jump that is under way", async () => {
    const { server, ticks, set } = await tickingServer();
    const poll = () => fireOverdue(server.runtime, new AbortController().signal);
    await whileClockIsStill(server.runtime, async () => {
      await set("due", 0);
      await poll();
      expect(ticks).toEqual([]);
    });
    await poll();
    expect(ticks).toEqual([`due ${start}`]);
  });

  it("fires the same timers, in the same order, in one jump of 30 days as in 720 of an hour", async () => {
    const histories = [];
    for (const jumps of [1, 720]) {
      const { server, ticks, set } = await tickingServer();
      await set("a", 7 * hourMs, 7 * hourMs);
      await set("b", 21 * hourMs, 21 * hourMs);
      await set("c", 90_000, 11.5 * hourMs);
      for (let jump = 1; jump <= jumps; jump++)
        await advanceClock(
          server.runtime,
          new Date(Date.parse(start) + jump * (720 / jumps) * hourMs),
          await server.runtime.clock.now(),
        );
      expect(await ok(server.admin.GET("/v1/clock"))).toMatchObject({
        now: "2024-01-31T00:00:00.000Z",
        mode: "simulated",
      });
      histories.push(ticks);
    }
    expect(histories[0]).toHaveLength(102 + 34 + 63);
    expect(histories[1]).toEqual(histories[0]);
    const times = histories[0].map((line) => line.slice(2));
    expect(times).toEqual(times.toSorted());
  });

  it("fires each timer once under racing advances, and never a cleared one", async () => {
    const { server, ticks, tick, set } = await tickingServer();
    await set("a", hourMs, hourMs);
    await set("cleared", hourMs);
    await clearTimer(server.runtime.db, tick, "cleared");
    await Promise.all([1, 2, 3].map(() => server.advance("2024-01-02T00:00:00Z")));
    expect(ticks).toHaveLength(24);
    expect(new Set(ticks).size).toBe(24);
  });

  it("refuses to go back or too far, and keeps its time across a restart", async () => {
    const { server } = await tickingServer();
    await server.advance(hourMs);
    for (const to of [start, "2040-01-01T00:00:00Z", "2023-12-31T23:59:60Z"]) {
      expect((await server.admin.POST("/v1/clock/advance", { body: { to } })).response.status).toBe(400);
    }
    for (const clock of [start, undefined]) {
      await server.restart({ clock });
      expect((await ok(server.admin.GET("/v1/clock"))).now).toBe("2024-01-01T01:00:00.000Z");
    }
  });

  it("takes a leap second as the second after it", async () => {
    const { server } = await tickingServer();
    const { now } = await ok(server.admin.POST("/v1/clock/advance", { body: { to: "2024-01-01T23:59:60Z" } }));
    expect(now).toBe("2024-01-02T00:00:00.000Z");
  });

  it("carries on past a timer that fails, and later fires it at its own due time", async () => {
    const { server, ticks, broken, set } = await tickingServer({ clock: start, log: createLog("silent") });
    broken.add("a");
    await set("a", hourMs);
    await set("b", 2 * hourMs);
    const result = await ok(server.admin.POST("/v1/clock/advance", { body: { to: "2024-01-01T03:00:00Z" } }));
    expect(result.timers_deferred).toBe(1);
    broken.clear();
    await server.runtime.db.updateTable("timers").set({ retry_at: null }).execute();
    await server.advance(0);
    expect(ticks).toEqual(["b 2024-01-01T02:00:00.000Z", "a 2024-01-01T01:00:00.000Z"]);
  });
});

it("on wall time, fires timers by itself and cannot be advanced or set back", async () => {
  const { server, ticks, set } = await tickingServer({});
  await set("a", 0);
  await expect.poll(() => ticks, { timeout: 30_000 }).toHaveLength(1);
  expect((await server.admin.POST("/v1/clock/advance", { body: { to: "2099-01-01T00:00:00Z" } })).response.status).toBe(
    409,
  );
  await expect(new TestServer({ ...server.options, clock: start }).start()).rejects.toThrow(/cannot go back/);
});
