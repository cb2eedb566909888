// The journal's commands, in this process, against a real server.
import { Command } from "commander";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { registerAccounts } from "../../server/cli/commands/accounts.ts";
import { registerImport } from "../../server/cli/commands/import.ts";
import { registerStats } from "../../server/cli/commands/stats.ts";
import { registerTrades } from "../../server/cli/commands/trades.ts";
import { printable } from "../../server/cli/terminal.ts";
import { newTrader } from "../apis/journal/imports/trader.ts";
import { ok, useServer } from "../support/server.ts";

const server = useServer({ clock: "2026-03-02T15:00:00Z" });
const EXAMPLE = "examples/ninjatrader-executions.csv";

async function newTerminal() {
  const trader = await newTrader(server);
  const run = async (line: string, ...more: string[]) => {
    const program = new Command().exitOverride();
    for (const register of [registerAccounts, registerImport, registerStats, registerTrades]) register(program);
    const lines: string[] = [];
    const spies = (["log", "error"] as const).map((name) =>
      vi.spyOn(console, name).mockImplementation((text) => lines.push(text)),
    );
    const args = [...line.split(" "), ...more, "--url", server.url, "--key", trader.connection.key];
    await program.parseAsync(args, { from: "user" }).finally(() => spies.map((spy) => spy.mockRestore()));
    return lines.join("\n");
  };
  return { ...trader, run };
}

test("a trader makes an account, imports an old file, and sees its trades and statistics", async () => {
  const { run } = await newTerminal();
  expect(await run("stats")).toContain("The journal has no trades");
  await expect(run(`import ${EXAMPLE} --account Futures`)).rejects.toThrow("`tradefloor accounts create NAME`");
  expect(await run("accounts create Futures --type demo")).toContain('Created the account "Futures" in USD');
  expect(await run("accounts")).toMatch(/Main +USD.*\n.*Futures +USD +demo$/);
  expect(await run(`import ${EXAMPLE} --account futures`)).toMatch(
    /^Imported 5 trades from 12 fills.*Net P&L: 251.69 USD.*Still open: long 1 MGCJ5/s,
  );
  expect(await run("stats")).toMatch(/^All trades\n.*Net P&L +251.69\n.*Trades +5\n/s);
  expect(await run("stats --to 2025-12-31")).toMatch(/^Trades closed up to 2025-12-31 .*Net P&L +251.69\n/s);
  expect(await run("stats --from 2026-01-01")).toBe("No trade matches.");
  expect(await run("stats --by weekday")).toMatch(/day +\d/);
  expect((await run("trades")).split("\n")).toHaveLength(6);
  expect(await run("trades --limit 2")).toContain("These are the newest 2.");
  expect(await run("trades --account Main")).toBe("No trade matches.");
  await expect(run("trades --account Mian")).rejects.toThrow('no account named "Mian". Accounts: Main, Futures.');
  expect(await run(`import ${EXAMPLE} --account New --create-account`)).toContain("Imported 5 trades");
});

test("`trades` walks the pages, and filters", async () => {
  const trader = await newTerminal();
  const rows = Array.from(
    { length: 420 },
    (_, at) => `${1741000000 + at},ACME,${at % 2 ? "Sell" : "Buy"},1,${at === 1 ? 9 : 10 + (at % 2)}`,
  );
  await trader.import(["Time,Symbol,Side,Qty,Price", ...rows].join("\n"));
  expect(JSON.parse(await trader.run("trades --limit all --json"))).toHaveLength(210);
  expect(JSON.parse(await trader.run("trades --outcome loss --symbol acme --json"))).toMatchObject([{ net_pnl: -1 }]);
});

test("currencies stay apart, a coin keeps its places, and a name cannot steer the terminal", async () => {
  const { run, journal, accountId } = await newTerminal();
  const name = "a\u001b[2J\u009b\u202eb";
  const coins = JSON.parse(await run("accounts create --currency BTC --json", name));
  expect(coins.name).toBe(name);
  for (const [account_id, net_pnl] of [
    [accountId, 1200],
    [coins.account_id, 0.00125],
  ]) {
    const body = { account_id, net_pnl, symbol: "ETH", direction: "long", trade_date: "2024-01-02T10:00:00Z" } as const;
    await ok(journal.POST("/api/v1/trades", { body }));
  }
  expect(await run("stats")).toMatch(/BTC +USD\nNet P&L +0.00125 +1,200.00\n/);
  expect(await run("stats --by symbol")).toMatch(/ETH .* 1,200.00 +USD\nETH .* 0.00125 +BTC$/);
  expect(await run("trades")).toContain(String.raw`0.00125  BTC  a\u001b[2J\u009b\u202eb`);
});

test("printable JSON holds no control character, and reads back the same", () => {
  const text = fc.string({ unit: fc.integer({ min: 0, max: 0x2100 }).map((code) => String.fromCharCode(code)) });
  const check = (value: string) => {
    const shown = printable(JSON.stringify(value));
    return !/\p{Cc}/u.test(shown) && JSON.parse(shown) === value;
  };
  fc.assert(fc.property(text, check), { seed: 1, numRuns: 500 });
});
