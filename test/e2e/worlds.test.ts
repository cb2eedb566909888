// Worlds from the command line, and from the testing kit.
import { readdirSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { launch, scratchFolder } from "../../scripts/support/process.ts";
import { startTradefloor } from "../../server/testing.ts";

it("serve --temporary --json gives a world that the commands can stage, and leaves nothing behind", async () => {
  const TMPDIR = scratchFolder();
  const flags = ["--temporary", "--json", "--port", "0", "--seed", "7", "--clock", "2025-03-03T00:00:00Z"];
  const server = await launch(["serve", ...flags], { TMPDIR, DATABASE_URL: "postgres://127.0.0.1:1/unused" });
  onTestFinished(async () => void (await server.stop()));
  const { url, admin_token, keys } = JSON.parse((await server.printed(/.*\n/))[0]);
  const run = async (command: string) => {
    const { exited, output } = await launch([...command.split(" "), "--url", url, "--admin-token", admin_token]);
    await exited;
    return (output.stdout + output.stderr).trim();
  };
  const price = async () => {
    const headers = { Authorization: `Bearer ${keys.gateway}` };
    return (await (await fetch(`${url}/gateway/api/agent/v1/price?market=Crypto&symbol=BTC`, { headers })).json()).data
      .price;
  };
  // More than the rate limit of any other plan.
  const [before] = await Promise.all(Array.from({ length: 70 }, price));

  await run("snapshots save calm");
  expect(await run("events add move --market Crypto --symbol BTC --percent -30 --minutes 20")).toBe(
    "1    2025-03-03T00:00:00.000Z BTC/USDT move -30% for 20 min",
  );
  await run("clock advance 20m");
  expect((await price()) / before).toBeCloseTo(0.7, 1);
  expect(await run("clock run 60")).toContain("running at 60x");
  expect(await run("snapshots restore calm")).toBe("Back at 2025-03-03T00:00:00.000Z.");
  expect([await price(), await run("events")]).toEqual([before, "No events are staged."]);

  expect(await server.stop()).toBe(0);
  expect([server.output.stdout.split("\n").length, readdirSync(TMPDIR)]).toEqual([2, []]);
});

it("the kit resets to the start, repeats its ids, and refuses an unknown option", async () => {
  await expect(startTradefloor({ sead: 1 })).rejects.toThrow("no option sead. The nearest is seed");
  const floor = await startTradefloor({ clock: "2025-03-03T00:00:00Z", seed: 1 });
  onTestFinished(floor.stop);
  const story = async () => {
    await floor.reset();
    const { id } = await floor.createUser();
    await floor.events.stage({ scenario: "flash_crash", market: "Crypto", symbol: "ETH" });
    await floor.clock.advance({ minutes: 10, seconds: 30 });
    const body = { market: "Crypto", symbol: "ETH", side: "buy", qty: 1 };
    await floor.gateway.POST("/api/agent/v1/quick-trade/orders", { body });
    const sent = (await floor.requests({ api: "gateway", limit: 5 })).map((request) => JSON.parse(request.body));
    return { id, sent, events: await floor.events.list(), fills: await floor.account("gateway").fills() };
  };
  const first = await story();
  expect(first).toMatchObject({ sent: [{ qty: 1 }], events: [{ id: 1 }, { id: 2 }], fills: [{ quantity: 1 }] });
  expect(await story()).toEqual(first);
  expect(await floor.snapshots.list()).toEqual([]);
  await expect(floor.clock.advance({ day: 1 })).rejects.toThrow("no option day");
  await expect(floor.requests({ operation: "placeOrder" })).rejects.toThrow("The nearest is operation_id");
});
