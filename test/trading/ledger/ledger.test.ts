import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Exact } from "../../../server/trading/exact.ts";
import { balanceOf, balancesOf, history, issuer } from "../../../server/trading/ledger/accounts.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { InsufficientFunds, type Leg, transfer } from "../../../server/trading/ledger/transfer.ts";
import { useServer } from "../../support/server.ts";

const server = useServer({ apis: [] });
const mint = issuer("mint");
const move = (...legs: Leg[]) => server.transact((context) => transfer(context, { kind: "test", legs }));
const balance = async (owner: string, asset = "USD") => String(await balanceOf(server.runtime.db, owner, asset));
const isMoved = (moving: Promise<unknown>) =>
  moving.then(
    () => true,
    (error) => (error instanceof InsufficientFunds ? false : Promise.reject(error)),
  );

async function funded(amount: string) {
  const owner = randomUUID();
  await move({ from: mint, to: owner, asset: "USD", amount });
  return owner;
}

test("a swap with one uncovered leg moves nothing, and the transaction goes on", async () => {
  const [buyer, seller] = [await funded("0.3"), randomUUID()];
  await server.transact(async (context) => {
    const payment = { from: buyer, to: seller, asset: "USD", amount: "0.1" };
    const legs = [payment, { from: seller, to: buyer, asset: "GOLD", amount: "1" }];
    await expect(transfer(context, { kind: "swap", legs })).rejects.toMatchObject({ owner: seller, asset: "GOLD" });
    await transfer(context, { kind: "gift", reference: "birthday", legs: [payment] });
  });
  expect([await balance(buyer), await balance(seller)]).toEqual(["0.2", "0.1"]);

  const [latest, ...others] = await history(server.runtime.db, buyer, { limit: 1 });
  expect([latest.reference, `${latest.amount}`, `${latest.balanceAfter}`, others]).toEqual([
    "birthday",
    "-0.1",
    "0.2",
    [],
  ]);
  expect(await history(server.runtime.db, buyer, { limit: 5, before: latest.transferId })).toMatchObject([
    { kind: "test" },
  ]);
});

test.each(["-1", "NaN", "Infinity"])("a leg of %s is refused", async (amount) => {
  await expect(move({ from: mint, to: "anyone", asset: "USD", amount })).rejects.toThrow(RangeError);
});

test("of 60 racing payments from an account that can afford 25, exactly 25 go through", async () => {
  const payer = await funded("25");
  const pay = () => isMoved(move({ from: payer, to: randomUUID(), asset: "USD", amount: "1" }));
  expect((await Promise.all(Array.from({ length: 60 }, pay))).filter(Boolean)).toHaveLength(25);
  expect(await balance(payer)).toBe("0");
});

test("opposite transfers do not deadlock", async () => {
  const pair = [await funded("50"), await funded("50")];
  const pay = (_: unknown, n: number) => move({ from: pair[n % 2], to: pair[1 - (n % 2)], asset: "USD", amount: "1" });
  await Promise.all(Array.from({ length: 40 }, pay));
  expect(await balance(pair[0])).toBe("50");
  expect(await audit(server.runtime.db)).toEqual([]);
});

test("an open transaction on an issuer holds up nobody else", async () => {
  await server.transact(async (context) => {
    await transfer(context, { kind: "test", legs: [{ from: mint, to: randomUUID(), asset: "USD", amount: "1" }] });
    expect(await balance(await funded("2"))).toBe("2");
  });
});

test("any run of transfers leaves the balances that integer arithmetic gives", async () => {
  const units = fc.bigInt({ min: 0n, max: 10n ** 27n });
  const leg = fc.record({ from: fc.nat(3), to: fc.nat(3), asset: fc.constantFrom("A", "B"), units });
  const runs = fc.array(fc.array(leg, { minLength: 1, maxLength: 3 }), { minLength: 10, maxLength: 20 });
  const decimal = (count: bigint) => new Exact(`${count}e-9`).toString();
  const property = fc.asyncProperty(runs, async (run) => {
    const owners = [issuer(randomUUID()), randomUUID(), randomUUID(), randomUUID()];
    let model = owners.map(() => ({ A: 0n, B: 0n }));
    for (const legs of run) {
      const next = structuredClone(model);
      for (const { from, to, asset, units } of legs) {
        next[from][asset] -= units;
        next[to][asset] += units;
      }
      const named = legs.map((it) => ({ ...it, from: owners[it.from], to: owners[it.to], amount: decimal(it.units) }));
      const isCovered = next.slice(1).every(({ A, B }) => A >= 0n && B >= 0n);
      expect(await isMoved(move(...named))).toBe(isCovered);
      if (isCovered) model = next;
    }
    for (const [n, owner] of owners.entries()) {
      const held = await balancesOf(server.runtime.db, owner);
      expect([`${held.get("A") ?? 0}`, `${held.get("B") ?? 0}`]).toEqual([decimal(model[n].A), decimal(model[n].B)]);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 10 });
  expect(await audit(server.runtime.db)).toEqual([]);
});

test("the audit finds books that were changed by hand", async () => {
  const owner = await funded("10");
  const { db } = server.runtime;
  await db.updateTable("ledger_accounts").set({ balance: "11" }).where("owner", "=", owner).execute();
  await db.updateTable("ledger_entries").set({ amount: "12" }).where("owner", "=", owner).execute();
  expect(await audit(db)).toEqual([
    expect.stringContaining("out of balance by 2 USD"),
    `${owner} holds 11 USD, but its entries sum to 12`,
    expect.stringContaining("with 12 USD, recorded as 10"),
    "What is held of USD differs by 1 from what was issued",
  ]);
});
