import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { isPublicAddress } from "../../../server/apis/research/webhooks/addresses.ts";
import { sendEvent } from "../../../server/apis/research/webhooks/send.ts";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { ok, useServer } from "../../support/server.ts";
import { compare, price, submission } from "../../trading/languages/graph/graphs.ts";
import { at, candles, refusal, researcher } from "./researcher.ts";

const settings: Record<string, string> = { TRADEFLOOR_WEBHOOKS_ALLOW_PRIVATE: "1" };
const server = useServer({ clock: "2026-03-02T00:00:00Z", settings });
const monitor = "/public/v1/signal-monitors/{monitorId}";
const endpoint = "/public/v1/webhook-endpoints/{endpointId}";
let symbols = 0;

/** A loopback receiver. `answer` gives the status for each call, or nothing to leave it waiting. */
async function receiver(answer: (call: number) => number | undefined) {
  const calls: { headers: any; body: string; atMs: number }[] = [];
  const listener = createServer(async (request, response) => {
    const body = (await request.toArray()).join("");
    const status = answer(
      calls.push({ headers: request.headers, body, atMs: (await server.runtime.clock.now()).getTime() }),
    );
    if (status) response.writeHead(status, { location: "/elsewhere" }).end();
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void listener.close().closeAllConnections());
  const { port } = listener.address() as AddressInfo;
  return { calls, port, url: `http://127.0.0.1:${port}/hook`, listener };
}

/** A user whose strategy enters above 10, on hourly bars that start now. */
async function watcher(closes) {
  const user = await researcher(server);
  const symbol = `WATCH${++symbols}`;
  const startMs = (await server.runtime.clock.now()).getTime();
  await server.importCandles("USStock", symbol, candles(new Date(startMs).toISOString(), HOUR_MS, closes));
  const version = await user.ready(
    submission([price, compare("enter", "price", "gt", 10), compare("leave", "price", "lt", 10)]),
  );
  const body = { strategyVersionId: version.id, symbol, timeframe: "1h", conditionRole: "entry_condition" } as const;
  const watch = (more = {}) => user.api.POST("/public/v1/signal-monitors", { body: { ...body, ...more } });
  const events = (query) => ok(user.api.GET("/public/v1/signal-events", { params: { query } }));
  const hours = async ({ id }) =>
    (await events({ monitorId: id })).data.map((event) => (Date.parse(event.createdAt) - startMs) / HOUR_MS);
  const hook = (url) => ok(user.api.POST("/public/v1/webhook-endpoints", { body: { url } }));
  const deliveries = async ({ endpoint: { id } }) =>
    (await ok(user.api.GET(`${endpoint}/deliveries`, at({ endpointId: id })))).data;
  return { ...user, version, watch, events, hours, hook, deliveries };
}

it.each([1, 8])("monitors fire on closed bars, with the clock moved in %i steps", async (steps) => {
  const user = await watcher([9, 11, 12, 9, 11, 11, 9, 9, 11]);
  const monitors = [
    await ok(user.watch()),
    await ok(user.watch({ triggerPolicy: "every_closed_bar_true" })),
    await ok(user.watch({ conditionRole: "exit_condition" })),
  ];
  for (let step = 0; step < steps; step++) await server.advance((8 * HOUR_MS) / steps);
  expect(await Promise.all(monitors.map(user.hours))).toEqual([
    [2, 5],
    [2, 3, 5, 6],
    [1, 4, 7],
  ]);
  const { state } = await ok(user.api.GET(monitor, at({ monitorId: monitors[2].id })));
  expect(state).toMatchObject({
    lastConditionValue: true,
    lastBarOpenTs: Date.parse(monitors[2].createdAt) + 7 * HOUR_MS,
  });
  const { data, nextCursor } = await user.events({});
  expect(await ok(user.api.GET("/public/v1/signal-events/{eventId}", at({ eventId: data[0].id })))).toEqual(data[0]);
  await server.advance(HOUR_MS);
  expect((await user.events({ cursor: nextCursor })).data).toHaveLength(2);
  for (const { id } of monitors) await ok(user.api.DELETE(monitor, at({ monitorId: id })));
  expect((await ok(user.api.GET("/public/v1/signal-monitors"))).data).toEqual([]);
});

it("an old monitor stops loading its first bars, and fires as before", async () => {
  const rises = [5, 2_500, 4_000, 5_200, 5_900];
  const user = await watcher(Array.from({ length: 6_000 }, (_, hour) => (rises.includes(hour) ? 11 : 9)));
  const created = await ok(user.watch());
  await server.advance(6_000 * HOUR_MS);
  expect(await user.hours(created)).toEqual(rises.map((hour) => hour + 1));
  const stored = server.runtime.db.selectFrom("research_monitors").select("kept_from_ms").where("id", "=", created.id);
  expect((await stored.executeTakeFirstOrThrow()).kept_from_ms["@"]).toBeGreaterThan(Date.parse(created.createdAt));
  await ok(user.api.DELETE(monitor, at({ monitorId: created.id })));
});

it("a paused monitor skips bars, the trash pauses it, and one that needs an account is refused", async () => {
  const user = await watcher([11, 11, 11, 11, 11]);
  const created = await ok(user.watch({ triggerPolicy: "every_closed_bar_true" }));
  const set = (status) => user.api.PATCH(monitor, { ...at({ monitorId: created.id }), body: { status } });
  await ok(set("paused"));
  await server.advance(2 * HOUR_MS);
  await ok(set("active"));
  await server.advance(HOUR_MS);
  await ok(
    user.api.POST("/public/v1/strategies/{strategyId}/trash", {
      ...at({ strategyId: user.version.strategyId }),
      body: { confirm: true },
    }),
  );
  await server.advance(HOUR_MS);
  expect([await user.hours(created), await refusal(set("active"))]).toEqual([[3], "409 strategy_trashed"]);
  const stateful = await user.ready(
    submission([{ id: "held", kind: "state", field: "position_exists" }, compare("enter", "held", "eq", 0)]),
  );
  expect(await refusal(user.watch({ strategyVersionId: stateful.id }), "message")).toContain("no account");
});

it("resuming waits for whoever holds the strategy, without holding the monitor that they will want", async () => {
  const user = await watcher([11, 11]);
  const { id } = await ok(user.watch());
  const set = (status) => ok(user.api.PATCH(monitor, { ...at({ monitorId: id }), body: { status } }));
  await set("paused");
  const waiting = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  const { resuming } = await server.transact(async ({ db }) => {
    await db.selectFrom("research_strategies").where("id", "=", user.version.strategyId).forUpdate().execute();
    const resuming = set("active");
    await expect.poll(async () => (await server.runtime.pool.query(waiting)).rowCount, { timeout: 30_000 }).toBe(1);
    await db.selectFrom("research_monitors").where("id", "=", id).forUpdate().noWait().execute();
    return { resuming };
  });
  expect((await resuming).status).toBe("active");
  await set("paused");
});

it("webhooks are signed, retried on schedule, and follow no redirect", async () => {
  const user = await watcher([11, 11]);
  const [flaky, broken, moved] = [
    await receiver((call) => (call < 2 ? 429 : 204)),
    await receiver(() => 500),
    await receiver(() => 307),
  ];
  const hooks = [await user.hook(flaky.url), await user.hook(broken.url), await user.hook(moved.url)];
  const { id: monitorId } = await ok(user.watch());
  await server.advance(6 * DAY_MS);
  const [event] = (await user.events({})).data;
  const { headers, body } = flaky.calls[1];
  expect(JSON.parse(body)).toEqual(event.payload);
  expect(headers["x-traseq-event-id"]).toBe(event.id);
  expect(headers["x-traseq-signature"]).toBe(
    `v1=${createHmac("sha256", hooks[0].secret).update(`${headers["x-traseq-timestamp"]}.${body}`).digest("hex")}`,
  );
  expect(broken.calls.slice(1).map(({ atMs }, i) => (atMs - broken.calls[i].atMs) / 60_000)).toEqual([
    1, 5, 15, 60, 360, 1440, 1440, 1440, 1440,
  ]);
  expect((await Promise.all(hooks.map(user.deliveries))).flat()).toMatchObject([
    { status: "delivered", attempts: 2, id: headers["x-traseq-delivery-id"] },
    { status: "failed", attempts: 10 },
    { status: "failed", attempts: 1, responseStatus: 307 },
  ]);
  expect(moved.calls).toHaveLength(1);

  const path = at({ endpointId: hooks[0].endpoint.id });
  const stranger = await researcher(server);
  expect(await refusal(stranger.api.POST(`${endpoint}/test`, path))).toBe("404 not_found");
  expect(await refusal(stranger.api.GET(monitor, at({ monitorId })))).toBe("404 not_found");
  expect(await refusal(stranger.api.GET("/public/v1/signal-events/{eventId}", at({ eventId: event.id })))).toBe(
    "404 not_found",
  );
  expect(await ok(user.api.POST(`${endpoint}/test`, path))).toMatchObject({ ok: true, status: 204 });
  expect((await ok(user.api.PATCH(endpoint, { ...path, body: { status: "disabled" } }))).status).toBe("disabled");
  await ok(user.api.DELETE(endpoint, path));
  expect((await ok(user.api.GET("/public/v1/webhook-endpoints"))).data).toHaveLength(2);
  await ok(user.api.DELETE(monitor, at({ monitorId })));
});

it("a silent receiver holds one slot, and other users' deliveries go on", async () => {
  const [slow, quick] = [await watcher([11, 11]), await watcher([11, 11])];
  const [silent, prompt] = [await receiver(() => undefined), await receiver(() => 200)];
  for (let count = 0; count < 10; count++) await slow.hook(silent.url);
  await quick.hook(prompt.url);
  await ok(slow.watch());
  await ok(quick.watch());
  // The timers fire without a simulated clock's wait for the jobs that they queue.
  await server.transact(async (context) => {
    const now = new Date(context.now.getTime() + HOUR_MS);
    const { rows } = await server.runtime.pool.query(
      "delete from timers where kind = 'research.monitor' returning key",
    );
    for (const { key } of rows)
      await server.runtime.timers.get("research.monitor")!.fire(key as never, { ...context, now, until: now });
  });
  await expect.poll(() => [prompt.calls.length, silent.calls.length]).toEqual([1, 1]);
  silent.listener.close().closeAllConnections();
  await server.settle();
});

it("gives up on a receiver that does not answer in time", async () => {
  const { url } = await receiver(() => undefined);
  const attempt = await sendEvent(
    { ...settings, TRADEFLOOR_WEBHOOKS_TIMEOUT_MS: "20" },
    { url, secret: "s" },
    { id: "e" } as any,
    "d",
  );
  expect(attempt).toEqual({
    status: null,
    error: "The receiver did not answer within 20 ms.",
    isRetryable: true,
    hasTimedOut: true,
  });
});

it("stops waiting for a receiver once it has timed out in a jump, and still tries it", async () => {
  settings.TRADEFLOOR_WEBHOOKS_TIMEOUT_MS = "300";
  onTestFinished(() => void delete settings.TRADEFLOOR_WEBHOOKS_TIMEOUT_MS);
  const [silent, healthy] = [await receiver(() => undefined), await receiver(() => 200)];
  const users = [await watcher(Array(30).fill(11)), await watcher(Array(30).fill(11))];
  const hooks = [await users[0].hook(silent.url), await users[1].hook(healthy.url)];
  for (const user of users) {
    await ok(user.watch({ triggerPolicy: "every_closed_bar_true" }));
  }
  await server.advance(DAY_MS);
  expect(healthy.calls).toHaveLength(24);
  // Waiting for each would have made five tries of every event.
  const tries = silent.calls.length;
  expect(tries).toBeLessThan(60);
  await expect.poll(() => silent.calls.length, { timeout: 30_000 }).toBeGreaterThan(tries);
  await users[0].api.DELETE(endpoint, at({ endpointId: hooks[0].endpoint.id }));
});

it("private addresses are refused by default: when saved, and when connecting after a lookup", async () => {
  const { calls, port, url } = await receiver(() => 200);
  await server.restart({ settings: {} });
  const user = await researcher(server);
  for (const own of [url, `http://localhost:${port}/hook`]) {
    expect(await refusal(user.api.POST("/public/v1/webhook-endpoints", { body: { url: own } }), "message")).toMatch(
      /^400 .*private/,
    );
    expect(await sendEvent({}, { url: own, secret: "s" }, { id: "e" } as any, "d")).toMatchObject({
      error: expect.stringContaining("private"),
      isRetryable: false,
    });
  }
  expect(calls).toEqual([]);
});

it("only global unicast addresses count as public", () => {
  const refused = [
    "10.1.2.3",
    "172.16.0.9",
    "192.168.4.4",
    "169.254.7.7",
    "100.64.0.1",
    "198.18.0.1",
    "192.0.2.1",
    "0.0.0.0",
    "224.0.0.9",
    "::1",
    "::",
    "fe80::1",
    "fd00::1",
    "::ffff:10.0.0.1",
    "::a00:1",
    "64:ff9b::a00:1",
    "2002:a00:1::",
    "2001:db8::1",
    "text",
  ];
  expect(refused.filter(isPublicAddress)).toEqual([]);
  expect(["93.20.30.40", "2a03:1234::1", "::ffff:93.20.30.40"].every(isPublicAddress)).toBe(true);
});
