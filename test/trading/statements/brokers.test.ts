import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readImport } from "../../../server/apis/journal/imports/read.ts";
import { Failure } from "../../../server/runtime/failure.ts";
import { planned, plannedFrom } from "../../apis/journal/imports/planned.ts";
import { workbookFile } from "../files/workbook-file.ts";
import { SAMPLES, type Sample } from "./samples.ts";

const samples = Object.entries(SAMPLES);
const tables = samples.filter(([, { file }]) => !file.startsWith("<"));
const cellsOf = (file: string): string[][] => parse(file, { relax_column_count: true });
const figures = ({ format, net, open = {} }: Pick<Sample, "format" | "net" | "open">) => ({ format, net, open });
const NUMBER = /^[-+(@$]*[\d,]*\.\d+\)?$/;

test.each(samples)("%s", (_, sample) => {
  const plan = planned(sample.file, sample.options);
  expect(figures(plan)).toEqual(figures(sample));
  expect(plan).toMatchObject({ status: sample.status ?? "reconciled", skipped: sample.skipped ?? {} });
});

describe.each(tables)("%s, saved again", (_, sample) => {
  const cells = cellsOf(sample.file);
  const width = Math.max(...cells.map((row) => row.length));
  const padded = cells.map((row) => [...row, ...Array(width - row.length).fill("")]);
  const european = (cell: string) => (NUMBER.test(cell) ? cell.replaceAll(",", " ").replace(".", ",") : cell);

  test("as text, gives the same trades", () => {
    const forms = [
      Buffer.from(`\ufeff${stringify(padded, { delimiter: "\t", record_delimiter: "windows" })}`, "utf16le"),
      stringify([["My trades"], [], ...padded.flatMap((row) => [row, []])], { quoted: true }),
      stringify(
        padded.map((row) => row.map(european)),
        { delimiter: ";" },
      ),
      sample.hasSections ? sample.file : stringify(padded.map((row) => row.toReversed())),
    ];
    for (const form of forms) expect(figures(planned(form, sample.options))).toEqual(figures(sample));
  });

  test("as a workbook, gives the same trades", async () => {
    const typed = cells.map((row) => row.map((cell) => (/^[-+]?\d*\.?\d+$/.test(cell) ? Number(cell) : cell)));
    const options = { userTimezone: "UTC", accountCurrency: "USD", ...sample.options };
    const contents = await readImport(workbookFile({ Sheet1: typed }), options);
    expect(figures(plannedFrom(contents, options))).toEqual(figures(sample));
  });
});

test("a damaged file of any layout gives figures or a refusal, and nothing else", () => {
  const junk = fc.oneof(
    fc.constantFrom("", "0", "-1", "-0", "1e99", "1e-99", "999999999999999", "0.000000001", "NaN", "--", "1,234", "1S"),
    fc.constantFrom(
      "Total",
      "Buy",
      "Sell",
      "Split",
      "Expired",
      "Ca",
      "C",
      "13/13/2025",
      "__proto__",
      "constructor",
      '"',
    ),
    fc.constantFrom(...samples.flatMap(([, { file }]) => file.split(/[,\n"]/))),
    fc.string({ unit: "grapheme" }),
  );
  const edit = fc.tuple(fc.constantFrom("cell", "cell", "cell", "drop", "repeat", "cut"), fc.nat(), junk);
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    ([, sample], edits) => {
      let file = sample.file;
      for (const [kind, place, text] of edits) {
        const parts = kind === "cell" ? file.split(/([,\n"])/) : file.split(/(?<=\n)/);
        const at = kind === "cell" ? 2 * (place % Math.ceil(parts.length / 2)) : place % parts.length;
        if (kind === "cut") file = file.slice(0, place % (file.length + 1));
        else file = parts.with(at, kind === "cell" ? text : kind === "drop" ? "" : parts[at].repeat(2)).join("");
      }
      try {
        const { trades, openPositions, warnings } = planned(file, sample.options);
        expect(JSON.stringify([trades, openPositions]).replaceAll(/"(symbol|brokerAccount)":"[^"]*"/g, "")).not.toMatch(
          /NaN|Infinity/,
        );
        expect(warnings.join()).not.toMatch(/undefined/);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        expect(error.status).toBe(400);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: process.env.SOAK ? 50_000 : 1_500 });
}, 300_000);

test.each([
  [
    "txid,refid,time,type,subtype,aclass,asset,amount,fee,balance\nL1,T1,2025-03-17,trade,,currency,XXBT,1,0,1",
    /Kraken's ledger.*Export Trades/,
  ],
  [
    "User_ID,UTC_Time,Account,Operation,Coin,Change,Remark\n1,2025-03-17,Spot,Buy,BTC,1,",
    /Binance's transaction history/,
  ],
  ["Symbol,Description,Quantity,Price,Market Value\nACME,Acme,1,5,5", /a list of holdings/],
  ["Date,Open,High,Low,Close\n2025-03-17,1,2,1,2", /a file of candles/],
  ['{"FromDate": "01/01/2025", "BrokerageTransactions": []}', /Schwab's history as JSON.*as CSV/],
  ["OFXHEADER:100\n<OFX></OFX>", /an OFX or Quicken download/],
  ["<FlexQueryResponse><OpenPositions/></FlexQueryResponse>", /Flex report with no trades.*Add the Trades section/],
  [`<FlexQueryResponse><Trades>\n<Trade symbol="A"/>`, /Line 2: the XML ends inside an element/],
  [`<FlexQueryResponse>${"<a>".repeat(500)}`, /nested more than 200 deep/],
  [SAMPLES.DAS.file, /Line 2, column "Time".*set date/],
  [SAMPLES["Sierra Chart, activity log"].file.replaceAll(".25", "25"), /Line 3.*lacks its decimal point/],
  [SAMPLES.Schwab.file.replace("Sell to Open", "Write"), /Line 9, column "Action".*not a kind of row that is known/],
])("a file that cannot be read is told what it is, and what to do: %#", (file, message) => {
  expect(() => planned(file)).toThrow(message);
});

test("a note among a section's rows does not end the section", () => {
  const [header, sale, purchase] = SAMPLES["thinkorswim, trade history alone"].file.split("\n");
  const plan = planned(
    ["Account Trade History", header, sale, "Second day", purchase, "Equities", "Symbol,Qty"].join("\n"),
  );
  expect(plan).toMatchObject({ net: [100], skipped: { note: 1 } });
});

test("XML resolves no entities", () => {
  const trade = '<Trade assetCategory="STK" symbol="&name;" tradeDate="20250317" quantity="1" tradePrice="5"/>';
  const entities = '<!DOCTYPE x [<!ENTITY name "ACME"><!ENTITY file SYSTEM "package.json">]>';
  expect(planned(`${entities}<FlexQueryResponse>&file;${trade}</FlexQueryResponse>`).open).toEqual({ "&NAME;": 1 });
});

test("a mapping of columns that a broker's layout reads anyway does not make the file generic", () => {
  const { file, net } = SAMPLES.Robinhood;
  expect(planned(file, { columns: { date: "Activity Date", side: "Trans Code" } })).toMatchObject({
    format: "robinhood",
    net,
  });
  const mapped = planned(SAMPLES["Coinbase, fills"].file, { columns: { time: "created at", account: "size unit" } });
  expect(mapped).toMatchObject({ format: "generic", createdByBrokerAccount: [{ name: "BTC" }] });
  expect(mapped.warnings).toContainEqual(expect.stringMatching(/^This is an export of Coinbase/));
});
