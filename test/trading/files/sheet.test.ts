import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import { findHeader } from "../../../server/trading/files/header.ts";
import { parseNumber } from "../../../server/trading/files/numbers.ts";
import { readTable } from "../../../server/trading/files/rows.ts";
import { Sheet, type SheetOptions } from "../../../server/trading/files/sheet.ts";
import { wallClock } from "../../../server/trading/files/zones.ts";

function read(file: string | Buffer, options: Partial<SheetOptions> = {}) {
  const table = readTable(Buffer.from(file));
  const header = findHeader(table, { time: ["Time"], price: ["Last Price"] }, ["time", "price"])!;
  const sheet = new Sheet(table, header, { timezone: "UTC", ...options });
  return sheet.rows.map((row) => {
    sheet.checkWidth(row);
    return [new Date(sheet.time(row, "time").timeMs).toISOString(), Number(sheet.number(row, "price"))];
  });
}

const clean = "Time,Last Price\n2025-03-14 09:30:00,1234.5\n";
const row = ["2025-03-14T09:30:00.000Z", 1234.5];

describe("a table saved another way reads the same", () => {
  test.each<[string, string | Buffer]>([
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16()],
    ["Windows-1252", Buffer.from("Time;Last Price\n14.03.2025 09:30;1.234,50 \x80\n", "latin1")],
    ["old Mac line ends", clean.replaceAll("\n", "\r")],
    ["tabs", clean.replaceAll(",", "\t")],
    ["Excel's delimiter hint", "sep=;\nTime;Last Price\n2025-03-14 09:30;1234,5"],
    ["titles, blank rows and a repeated header", `Report, March\n,\n\n${clean}\n,,\nTIME,last_price\n`],
    ["padding beyond the last column", clean.replaceAll("\n", `${",".repeat(100_000)}\n`)],
    ["HTML", "<table><tr><th>Time<th>Last Price<tr><td>2025.03.14 09:30<td>1&nbsp;234.50</table>"],
  ])("%s", (_, file) => expect(read(file)).toEqual([row]));

  test.each([
    "2025-03-14T10:30:00+01:00",
    "3/14/25 9:30 AM",
    "14/03/2025 09:30",
    "Fri, 14 Mar 2025 09:30:00 GMT",
    "March 14, 2025 5:30 am EDT",
    "14-Mar-25 05:30 ET",
    "20250314;093000",
    "1741944600",
    "1741944600000000",
    "45730.395833333",
    "45730 09:30",
    "09:30 2025-03-14",
  ])("the time %s", (time) => expect(read(`Time,Last Price\n"${time}",1234.5`)).toEqual([row]));
});

test.each<[string, string | Buffer, RegExp]>([
  ["a bad number", `Title\n\n${clean}"2025-03-14\n",12x`, /^Line 5, column "Last Price": "12x" is not a number/],
  ["a day that does not exist", "Time,Last Price\n2025-02-30,1", /Line 2, column "Time"/],
  ["dates that fit both orders", "Time,Last Price\n03/04/2025,1", /set date_order/],
  ["dates in both orders", "Time,Last Price\n13/04/2025,1\n04/14/2025,1", /Line 3.*order dmy/],
  ["a number that fits both marks", "Time;Last Price\n2025-03-14;1.234", /set decimal_mark/],
  ["an unquoted thousands comma", "Time,Last Price\n2025-03-14,1,234.5", /Line 2 has 3 cells/],
  ["an open quote", `${clean}"2025`, /Line 3: a quote is opened/],
  ["a workbook", Buffer.from("504b030414", "hex"), /Excel workbook/],
  ["a two-digit year that may come first", "Time,Last Price\n26-04-14,1\n26-04-09,1", /set date_order/],
  ["two kinds of thousands separator", 'Time,Last Price\n2025-03-14,"1,201 125"', /is not a number/],
  ["HTML nested without end", `<html>${"<b>".repeat(150_000)}`, /nested more than 200 deep/],
  ["a row of too many columns", `${clean}${"1,".repeat(1_001)}`, /^Line 3: the row has more than 1000 columns/],
  ["a row that spans too many", `<table><tr>${"<td colspan=100>".repeat(20_000)}`, /more than 1000 columns/],
  ["nothing", "\n,,\n", /empty/],
])("%s is refused with its cause", (_, file, message) => expect(() => read(file)).toThrow(message));

test("other rows, the kind of file or the user settle what one cell leaves open", () => {
  expect(read("Time;Last Price\n03/04/2025;1.234\n13/04/2025;2,5")[0]).toEqual(["2025-04-03T00:00:00.000Z", 1234]);
  const open = "Time;Last Price\n03/04/2025;1,234";
  expect(read(open, { usualDateOrder: "mdy", decimalMark: "," })).toEqual([["2025-03-04T00:00:00.000Z", 1.234]]);
  expect(read(open, { usualDateOrder: "mdy", dateOrder: "dmy", decimalMark: "." })[0][0]).toMatch(/^2025-04-03/);
});

test.each([
  ["4/7/2026 4:09 PM;1.5", "2026-04-07"],
  ["10/11/2026 4:09 PM;1.5", "2026-10-11"],
  ["7/04/2026 4:09 PM;1.5", "2026-04-07"],
  ["07/04/2026 16:09;1,5", "2026-04-07"],
  ["07.04.2026 16:09;1.5", "2026-04-07"],
  ["07/04/2026 16:09;1.5", undefined],
  ["7/4/2026 16:09;1,5", undefined],
])("where dates follow the locale, the habits of %s give %s", (line, day) => {
  const reading = () => String(read(`Time;Last Price\n${line}`, { usualDateOrder: "locale" })[0][0]).slice(0, 10);
  if (day) expect(reading()).toBe(day);
  else expect(reading).toThrow(/set date_order/);
});

test("a space or an apostrophe between thousands leaves the comma to be a decimal mark", () => {
  for (const text of ["1 201,125", "1\u202f201,125", "1'201,125", "1 201.125"])
    expect(parseNumber(text, () => ".")).toBe("1201.125");
});

test("money reads back as any locale formats it", () => {
  const locales = fc.constantFrom(["en-US", "."], ["de-DE", ","], ["fr-FR", ","], ["de-CH", "."], ["en-IN", "."]);
  const property = fc.property(fc.integer(), locales, (cents, [locale, mark]) => {
    const style = { style: "currency", currency: "EUR", currencySign: "accounting" } as const;
    const text = (cents / 100).toLocaleString(locale, style);
    expect(Number(parseNumber(text, () => mark as "." | ","))).toBe(cents / 100);
  });
  fc.assert(property, { seed: 1 });
});

test("a wall clock reading maps to an instant that shows that reading, the first if there are two", () => {
  const zones = fc.constantFrom("America/New_York", "Europe/London", "Australia/Lord_Howe", "Asia/Kolkata");
  const property = fc.property(zones, fc.integer({ min: 0, max: 35_000 }), (zone, quarterHours) => {
    const instant = DateTime.fromMillis(Date.UTC(2025, 0, 1) + quarterHours * 900_000, { zone });
    const wallMs = instant.toMillis() + instant.offset * 60_000;
    const found = DateTime.fromMillis(wallClock(zone)(wallMs), { zone });
    expect(found.toMillis() + found.offset * 60_000).toBe(wallMs);
  });
  fc.assert(property, { seed: 1 });
  expect(wallClock("America/New_York")(Date.UTC(2025, 10, 2, 1, 30))).toBe(Date.UTC(2025, 10, 2, 5, 30));
  expect(() => wallClock("Mars/Olympus")).toThrow(/timezone must be/);
});
