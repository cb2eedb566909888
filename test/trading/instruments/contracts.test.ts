import { expect, test } from "vitest";
import {
  optionSymbol,
  parseFuturesContract,
  parseOptionContract,
} from "../../../server/trading/instruments/contracts.ts";
import { findFuture } from "../../../server/trading/instruments/futures.ts";
import { parseFractionalQuote } from "../../../server/trading/instruments/quotes.ts";

test.each(["MESH5", "mesh25", "MESH2025", "/MESH25:XCME", "CME_MINI:MESH2025", "MES MAR25", "MES 03-25"])(
  "%s is the March 2025 Micro E-mini",
  (symbol) => expect(parseFuturesContract(symbol)).toEqual({ root: "MES", code: "MESH5" }),
);

test.each([
  ["M2KZ4", 0.5],
  ["6EM5", 6.25],
  ["ZNU5", 15.625],
  ["ZCZ5", 12.5],
  ["/CL", 10],
  ["NG1!", 10],
  ["SI=F", 25],
  ["MBTF6", 0.5],
])("a tick of %s is worth %d dollars", (symbol, tickValue) => {
  const future = findFuture(parseFuturesContract(symbol)!.root)!;
  expect(Number(future.pointValue) * Number(future.tickSize)).toBeCloseTo(tickValue, 9);
});

test.each(["CL", "AAPL", "BRK.B", "7203", "BTCUSDT"])("%s is not written as a future", (symbol) =>
  expect(parseFuturesContract(symbol)).toBeUndefined(),
);

test.each(["SPY 17JAN25 592.5 P", "SPY 17 JAN 25 592.50 PUT", ".SPY250117P592.5", "SPY   250117P00592500"])(
  "%s is one option",
  (symbol) => expect(optionSymbol(parseOptionContract(symbol)!)).toBe("SPY 17JAN25 592.5 P"),
);

test("Treasuries are quoted in 32nds and grains in eighths", () => {
  expect(parseFractionalQuote("ZN", "110'165")).toBe("110.515625");
  expect(parseFractionalQuote("ZB", "117'08")).toBe("117.25");
  expect(parseFractionalQuote("ZC", "450'2")).toBe("450.25");
  expect(parseFractionalQuote("ES", "5'950")).toBeUndefined();
});
