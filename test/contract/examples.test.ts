// What can be checked by rule of the mock's replies. The lint checks that each fits its schema.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findBundles } from "../../mock/bundles.ts";
import { type Mock, startMock } from "../../mock/start.ts";
import { operationsOf } from "../../server/http/contract/document.ts";
import { exampleRequest } from "./example-request.ts";

interface Field {
  /** The operation, then the way to the value. */
  at: string;
  name: string;
  value: any;
}

function fieldsOf(at: string, name: string, value: unknown): Field[] {
  const inner = value && typeof value === "object" ? Object.entries(value) : [];
  return [{ at, name, value }, ...inner.flatMap(([key, item]) => fieldsOf(`${at}.${key}`, key, item))];
}

const plain = (name: string) => name.toLowerCase().replaceAll("_", "");
const read = (object: any, names: string[]) =>
  Object.entries(object ?? {}).find(([name, value]) => value !== null && names.includes(plain(name)))?.[1] as any;
const timeOf = (point: any) => new Date(read(point, ["time", "t", "day", "snapshotdate"])).getTime();

/** The lists that a client would chart. */
const SERIES =
  /\.(klines|candles|equityCurve|equity_curve|curve|priceHistory|points)$|^listBacktestEquity\.data$|^list\w+Bars\.bars(\.[A-Z/]+)?$/;
const KINDS_OF_ID = ["userid", "walletid", "orderid", "strategyversionid", "monitorid", "eventid", "conversationid"];
const UUID = /^[\da-f]{8}-[\da-f-]{27}$/;

let mock: Mock;
beforeAll(async () => {
  mock = await startMock({ port: 0 });
});
afterAll(() => mock.stop());

describe.each([...findBundles()])("the replies of %s", (api, bundle) => {
  const fields: Field[] = [];
  const idsInPaths: string[] = [];
  const where = (isWrong: (value: any, field: Field) => unknown) =>
    fields.filter((field) => isWrong(field.value, field)).map(({ at }) => at);

  beforeAll(async () => {
    const contract = JSON.parse(readFileSync(bundle, "utf8"));
    for (const operation of operationsOf(contract)) {
      const request = exampleRequest(`${mock.url}/${api}`, contract, operation);
      const reply = await fetch(request, { redirect: "manual" });
      const isJson = reply.headers.get("content-type")?.includes("json");
      fields.push(...fieldsOf(operation.definition.operationId, "", await (isJson ? reply.json() : reply.text())));
      if (isJson) idsInPaths.push(...new URL(request.url).pathname.split("/").filter((segment) => UUID.test(segment)));
    }
  });

  test("hold no placeholder", () => {
    expect(where((value, { name }) => value === "string" && name !== "type")).toEqual([]);
    expect(where((value) => Array.isArray(value) && value.length === 1 && value[0] === null)).toEqual([]);
  });

  test("give enough points to chart, in order of time", () => {
    const isChartable = (points: unknown[]) => {
      const steps = points.slice(1).map((point, before) => Math.sign(timeOf(point) - timeOf(points[before])));
      return points.length >= 5 && Math.abs(steps.reduce((sum, step) => sum + step)) === steps.length;
    };
    expect(where((value, { at }) => Array.isArray(value) && SERIES.test(at) && !isChartable(value))).toEqual([]);
  });

  test("keep a bar's open and close within its range", () => {
    const isBroken = (bar: any) => {
      const [open, high, low, close] = ["open", "high", "low", "close"].map((name) => read(bar, [name, name[0]]));
      return typeof high === "number" && !(0 < low && low <= Math.min(open, close) && Math.max(open, close) <= high);
    };
    expect(where((value) => typeof read(value, ["open", "o"]) === "number" && isBroken(value))).toEqual([]);
  });

  test("do not contradict their own status", () => {
    const isMarket = (order: any) => read(order, ["ordertype", "type"]) === "market";
    expect(where((order) => isMarket(order) && read(order, ["limitprice"]))).toEqual([]);
    const isWell = (thing: any) => ["active", "succeeded", "completed", "delivered"].includes(thing?.status);
    expect(where((thing) => isWell(thing) && read(thing, ["error", "revokedat", "trashedat", "closedat"]))).toEqual([]);
  });

  test("end nothing before it began", () => {
    const isReversed = (thing: any) => {
      const began = Date.parse(read(thing, ["createdat", "openedat", "issuedat", "entrytime"]));
      const later = Date.parse(read(thing, ["updatedat", "finishedat", "closedat", "exittime"]));
      return later < began || Date.parse(read(thing, ["expiresat", "expirationtime"])) <= began;
    };
    expect(where(isReversed)).toEqual([]);
  });

  test("give each thing an id of its own, which the examples of paths use", () => {
    const ids = fields.filter(({ name, value }) => KINDS_OF_ID.includes(plain(name)) && UUID.test(value));
    const shared = ids.filter((one) =>
      ids.some((other) => one.value === other.value && plain(one.name) !== plain(other.name)),
    );
    expect(shared.map(({ at }) => at)).toEqual([]);
    // The platform's deposit names a wallet of the autotrade API.
    const known = api === "platform" ? readFileSync(findBundles().get("autotrade")!, "utf8") : "";
    expect(idsInPaths.filter((id) => !known.includes(id) && !fields.some(({ value }) => value === id))).toEqual([]);
  });
});
