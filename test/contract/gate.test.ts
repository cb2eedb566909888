import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { findBundles } from "../../mock/bundles.ts";
import { breakingChanges, releasedContractPath } from "../../scripts/contract-gate.ts";

const released = [...findBundles()].filter(([api]) => existsSync(releasedContractPath(api)));

/** Reply fields whose released values were wrong, with the values that they have now. `docs/upgrading.md` lists each. */
const corrections: Record<string, ((schemas: any) => unknown) | undefined> = {
  research: ({ SignalEvent }) => SignalEvent.properties.evaluationStatus.enum.push("evaluated"),
  signals({ Evaluation }) {
    const { properties } = Evaluation.properties.new_orders.items;
    properties.order_type = { type: "string", enum: ["market", "stop_loss", "take_profit"] };
    properties.status = { type: "string", enum: ["pending", "filled"] };
  },
};

function withCorrections(api: string) {
  if (!corrections[api]) return releasedContractPath(api);
  const contract = JSON.parse(readFileSync(releasedContractPath(api), "utf8"));
  corrections[api](contract.components.schemas);
  const file = join(inject("scratchDir"), `corrected-${api}.json`);
  writeFileSync(file, JSON.stringify(contract));
  return file;
}

it.each(released)("%s keeps its released contract", async (api, bundle) => {
  expect(await breakingChanges(withCorrections(api), bundle)).toBeUndefined();
});

function gateOn(name: string, change: (paths: any, schemas: any) => unknown) {
  const contract = JSON.parse(readFileSync(releasedContractPath("platform"), "utf8"));
  change(contract.paths, contract.components.schemas);
  const file = join(inject("scratchDir"), `${name}.json`);
  writeFileSync(file, JSON.stringify(contract));
  return breakingChanges(releasedContractPath("platform"), file);
}

it("the gate catches a removed operation, a removed reply field, a new required input and a narrowed one", async () => {
  const report = await gateOn("breaking", (paths, { User, NewUser, Login }) => {
    delete paths["/v1/users"].get;
    delete User.properties.timezone;
    NewUser.required.push("password");
    Login.properties.email.maxLength = 20;
  });
  for (const change of [
    /GET \/v1\/users\n.*major +removed/,
    /major +removed .*timezone/,
    /major .*required/,
    /major .*maxLength/,
  ])
    expect(report).toMatch(change);
});

it("the gate lets an optional input and a new reply field through", async () => {
  const report = await gateOn("safe", (_, { NewUser, User }) => {
    NewUser.properties.nickname = { type: "string" };
    User.properties.nickname = { type: "string" };
  });
  expect(report).toBeUndefined();
});

it("one more API would break no program written against today's contract", async () => {
  const today = findBundles().get("platform")!;
  const contract = JSON.parse(readFileSync(today, "utf8"));
  contract.components.schemas.ApiName.enum.push("another");
  const file = join(inject("scratchDir"), "another-api.json");
  writeFileSync(file, JSON.stringify(contract));
  expect(await breakingChanges(today, file)).toBeUndefined();
});
