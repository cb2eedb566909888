import { afterAll, beforeAll, expect, it } from "vitest";
import { apis } from "../../../server/apis/index.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { setTimer, type Timer } from "../../../server/runtime/time/timers.ts";
import { notesApi } from "../../http/notes-api.ts";
import { TestServer } from "../../support/server.ts";

const [started, ended, lines]: string[][] = [[], [], []];
const gates = new Map<string, Promise<unknown>>();
const tick: Timer<string> = {
  kind: "tick",
  async fire(name) {
    started.push(name);
    await gates.get(name);
    if (name === "broken") throw new Error("broken");
    ended.push(name);
  },
};
const log = createLog("error", { write: (line) => void lines.push(line) });
const first = new TestServer({ apis: [...apis, notesApi({ timers: [tick] })], log });
let second: TestServer;
beforeAll(async () => {
  await first.start();
  second = await new TestServer({ ...first.options, port: 0 }).start();
});
afterAll(() => Promise.all([first.stop(), second.stop()]));

const setAll = (timers: [name: string, userId: string | null][]) =>
  first.transact(async ({ db }) => {
    for (const [at, [name, userId]] of timers.entries()) await setTimer(db, tick, name, new Date(at), name, userId);
  });
const until = (read: () => unknown) => expect.poll(read, { timeout: 30_000 });

it("on wall time, two workers fire other users' timers past a stuck one, and each user's once and in order", async () => {
  const [a, b, c] = await Promise.all([1, 2, 3].map(async () => (await first.createUser()).id));
  let open = () => {};
  gates.set("a0", new Promise<void>((resolve) => (open = resolve)));
  const names = (user: string) => Array.from({ length: 20 }, (_, at) => `${user}${at}`);
  const timers = Object.entries({ a, b, c }).flatMap(([user, id]) =>
    names(user).map((name): [string, string] => [name, id]),
  );
  await setAll([...timers, ["system", null]]);

  await until(() => ended.length).toBe(40);
  expect(started.filter((name) => !ended.includes(name))).toEqual(["a0"]);
  open();
  await until(() => ended.at(-1)).toBe("system");
  for (const user of "abc") expect(started.filter((name) => name[0] === user)).toEqual(names(user));
});

it("logs whose timer failed, and goes on with that user's next", async () => {
  const { id } = await first.createUser();
  await setAll([
    ["broken", id],
    ["after", id],
  ]);
  await until(() => ended.at(-1)).toBe("after");
  expect(JSON.parse(lines[0])).toMatchObject({ msg: "timer failed", timer: "tick", key: "broken", userId: id });
});
