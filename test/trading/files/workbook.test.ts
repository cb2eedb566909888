import { randomBytes } from "node:crypto";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readCandleFile } from "../../../server/trading/market/import/read.ts";
import { workbookFile } from "./workbook-file.ts";

const HEADER = ["Date", "Open", "High", "Low", "Close", "Volume"];
const prices = [
  HEADER,
  [new Date("2025-03-10T09:00Z"), 1.234, 1.3, 0.1399999999999999, 1.25, 100],
  [new Date("2025-03-10T10:00Z"), 1.25, 1.3, 1.2, "1,275e0", 200],
];

test.each(["utf8", "utf16le"] as const)(
  "a workbook in %s gives its dates and numbers as they show",
  async (encoding) => {
    const { bars, timeframe, warnings } = await readCandleFile(workbookFile({ Prices: prices }, encoding));
    expect({ timeframe, warnings }).toEqual({ timeframe: "1h", warnings: [] });
    expect([bars.time[0], bars.open[0], bars.low[0]]).toEqual([Date.UTC(2025, 2, 10, 9), 1.234, 0.14]);
  },
);

test("the first sheet that can be read is taken, and the others are named", async () => {
  const { warnings } = await readCandleFile(workbookFile({ Notes: [["Read", "me"]], Prices: prices }));
  expect(warnings).toEqual([expect.stringMatching(/^Only the sheet "Prices" was read, not "Notes"/)]);
});

test("a bad cell is named by its row in the sheet", async () => {
  const file = workbookFile({ Prices: [["Title"], [], HEADER, ["2025-03-10", 1, 2, "low", 1, 0]] });
  await expect(readCandleFile(file)).rejects.toThrow(/^Line 4, column "Low"/);
});

test("an archive of one CSV file is that file", async () => {
  const csv = Buffer.from(`${HEADER}\n2025-03-10,1,2,1,2,5\n2025-03-11,2,3,2,3,5`);
  expect((await readCandleFile(zipSync({ "prices.csv": csv }))).bars.close).toEqual(Float64Array.of(2, 3));
  await expect(readCandleFile(zipSync({ "a.csv": csv, "b.csv": csv }))).rejects.toThrow(/each CSV file by itself/);
});

test("a workbook that is damaged, or larger than it looks, is refused", async () => {
  const file = workbookFile({ Prices: prices });
  await expect(readCandleFile(file.subarray(0, 300))).rejects.toThrow(/damaged/);
  const inflated = workbookFile({ Noise: randomBytes(400_000).toString("hex") });
  inflated.writeUInt32LE(300_000_000, inflated.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
  await expect(readCandleFile(inflated)).rejects.toThrow(/unpacks to more than 200 MB/);

  const withCell = (row: number, column: string) =>
    readCandleFile(workbookFile({ Far: `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>` }));
  await expect(withCell(1, "XFD")).rejects.toThrow(/more than 1000 columns/);
  await expect(withCell(1_000_000, "ZZ")).rejects.toThrow(/more than 20000000 cells/);
  await expect(withCell(900_000_000, "A")).rejects.toThrow(/more than 2000000 rows/);
});

test("candles may have spaces between thousands, and end in totals and a note", async () => {
  const file = `Date;Open;High;Low;Close;Volume
2025-03-10;2 310,5;2 325;2 301,125;2 320;1 250 000
2025-03-11;2 320;2 331;2 315,5;2 318,375;980 000
Total;4 630,5;4 656;4 616,625;4 638,375;2 230 000
Source: our own records`;
  const { bars, warnings } = await readCandleFile(Buffer.from(file));
  expect([bars.low[0], bars.close[1], bars.volume[0]]).toEqual([2301.125, 2318.375, 1_250_000]);
  expect(warnings).toEqual(["Totals and notes were skipped: 2, the first on line 4."]);
});
