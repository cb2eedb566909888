import fc from "fast-check";
import { expect, it } from "vitest";
import { Turns } from "../../server/runtime/turns.ts";

it("serves users in rotation, however much one of them has queued", async () => {
  const turns = new Turns({ total: 1, perUser: 1 });
  const order = [];
  await Promise.all([..."aaaabbc"].map((user) => turns.run(user, async () => order.push(user))));
  expect(order.join("")).toBe("abcabaa");
});

it("keeps to its places, runs all that is not aborted, and keeps each user's order", async () => {
  const call = fc.record({ user: fc.constantFrom(..."abc"), ticks: fc.nat(5), isAborted: fc.boolean() });
  const places = fc.record({ total: fc.integer({ min: 1, max: 4 }), perUser: fc.integer({ min: 1, max: 3 }) });
  const property = fc.asyncProperty(places, fc.array(call, { maxLength: 30 }), async (limits, calls) => {
    const turns = new Turns(limits);
    const [running, started] = [new Set<number>(), [] as number[]];
    const leaving = new AbortController();
    const runs = calls.map(({ user, ticks, isAborted }, at) => {
      const work = async () => {
        running.add(at);
        started.push(at);
        expect(running.size).toBeLessThanOrEqual(limits.total);
        expect([...running].filter((other) => calls[other].user === user).length).toBeLessThanOrEqual(limits.perUser);
        for (let tick = 0; tick < ticks; tick++) await null;
        running.delete(at);
      };
      return turns.run(user, work, isAborted ? leaving.signal : undefined);
    });
    leaving.abort("left");
    for (const [at, result] of (await Promise.allSettled(runs)).entries()) {
      if (result.status === "rejected") expect([result.reason, calls[at].isAborted]).toEqual(["left", true]);
    }
    for (const user of "abc") {
      const own = started.filter((at) => calls[at].user === user);
      expect(own).toEqual(own.toSorted((a, b) => a - b));
    }
  });
  await fc.assert(property, { seed: 16, numRuns: 200 });
});
