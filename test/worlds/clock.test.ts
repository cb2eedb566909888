import { describe, expect, test, vi } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { setTimer } from "../../server/runtime/time/timers.ts";
import { ok, useServer } from "../support/server.ts";
import { stageOn } from "./stage.ts";

const START = Date.parse("2025-03-03T12:00:00Z");
const fired = [];
let held = Promise.resolve();
const everyMinute = {
  kind: "test.minute",
  async fire(_payload, { db, now }) {
    await held;
    fired.push(now.getTime());
    await setTimer(db, everyMinute, "only", new Date(now.getTime() + 60_000), {}, null);
  },
};
const platform = apis.find(({ name }) => name === "platform");
const server = useServer({ clock: new Date(START).toISOString(), apis: [{ ...platform, timers: [everyMinute] }] });
const { run, clock } = stageOn(server);
const advance = (body) => server.admin.POST("/v1/clock/advance", { body });
const soon = (check) => vi.waitFor(check, { timeout: 30_000 });

test("an advance takes a span or a time, and only one of them", async () => {
  expect((await ok(advance({ seconds: 90.5 }))).now).toBe("2025-03-03T12:01:30.500Z");
  await Promise.all([advance({ seconds: 10 }), advance({ seconds: 19.5 })]);
  expect(await clock()).toEqual({
    now: "2025-03-03T12:02:00.000Z",
    mode: "simulated",
    speed: 0,
    lag_seconds: 0,
    seed: null,
  });
  for (const body of [{}, { seconds: 1, to: "2026-01-01T00:00:00Z" }, { seconds: -1 }])
    expect((await advance(body)).response.status).toBe(400);
});

test("a running clock lags and says so, skips no timer, and stays where it is paused", async () => {
  const firstMs = START + 180_000;
  await server.transact(({ db }) => setTimer(db, everyMinute, "only", new Date(firstMs), {}, null));
  const hold = {};
  held = new Promise((resolve) => Object.assign(hold, { resolve }));
  await run(3600);
  await soon(async () => expect((await clock()).lag_seconds).toBeGreaterThan(0));
  expect(Date.parse((await clock()).now)).toBeLessThanOrEqual(firstMs);
  hold.resolve();
  await soon(() => expect(fired.length).toBeGreaterThan(30));

  const { now } = await run(0);
  const minutes = Math.floor((Date.parse(now) - firstMs) / 60_000) + 1;
  expect(fired).toEqual(Array.from({ length: minutes }, (_, minute) => firstMs + minute * 60_000));
  const { response, data } = await server.admin.GET("/v1/clock");
  expect([data.now, data.speed, response.headers.get("x-tradefloor-now")]).toEqual([now, 0, now]);
});

describe("on wall time", () => {
  const wall = useServer();

  test("the clock cannot be run, and no snapshot is saved or restored", async () => {
    const replies = [
      await wall.admin.POST("/v1/clock/run", { body: { speed: 2 } }),
      await wall.admin.POST("/v1/snapshots", { body: { name: "real" } }),
      await wall.admin.POST("/v1/snapshots/{name}/restore", { params: { path: { name: "real" } } }),
    ];
    expect(replies.map(({ response }) => response.status)).toEqual([409, 409, 409]);
  });
});
