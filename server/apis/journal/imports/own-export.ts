import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { loadContract } from "../../../http/contract/load.ts";
import { Failure } from "../../../runtime/failure.ts";
import { QUICK_TO_COMPILE } from "../../../runtime/schemas.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { decodeText } from "../../../trading/files/text.ts";
import type { StatementRow } from "../../../trading/statements/reading/row.ts";
import type { Layout, Source } from "../../../trading/statements/reading/source.ts";
import type { Statement, WholeTrade } from "../../../trading/statements/statement.ts";
import { COLUMN_NAMES, COLUMNS, type ExportedTrade, unguard } from "../exports/columns.ts";
import type { JournalTrade } from "./journal-trade.ts";

type Column = keyof ExportedTrade;

/** What tells one exported trade from another, and from the trades that an account holds already. */
type TradeFacts = [tradeDateMs: number, symbol: string, direction: string, netPnl: number];

export function identityOf(facts: TradeFacts): string {
  return facts.join("|");
}

// `fromEntries` forgets the keys.
const headings = Object.fromEntries(COLUMN_NAMES.map((name) => [name, [name]])) as Record<Column, Column[]>;

let validate: ValidateFunction<ExportedTrade> | undefined;

/** Holds a file's trade to the schema that the export is held to. */
function checked(value: unknown, refuse: (column: string, problem: string) => never): ExportedTrade {
  validate ??= new Ajv2020({ ...QUICK_TO_COMPILE, strict: false, formats: fullFormats }).compile<ExportedTrade>({
    $ref: "#/components/schemas/ExportedTrade",
    components: loadContract("journal").components,
  });
  if (validate(value)) return value;
  const [{ instancePath, message, params }] = validate.errors ?? [];
  const [, column = "", ...inside] = instancePath.split("/");
  const detail = params.allowedValues?.filter(Boolean).join(", ") ?? params.additionalProperty;
  return refuse(
    column,
    `${inside.length > 0 ? `at ${inside.join(".")} ` : ""}${message}${detail ? `: ${detail}` : ""}`,
  );
}

function readCell(row: StatementRow<Column>, column: Column): unknown {
  const text = row.text(column);
  if (column === "trade_date" || column === "realized_at") return new Date(row.time(column).timeMs).toISOString();
  if (text === "") return null;
  if (COLUMNS[column] === "text") return unguard(text);
  if (COLUMNS[column] === "number") return Number(row.sheet.number(row.raw, column));
  try {
    return JSON.parse(text);
  } catch {
    return row.fail(column, "is not the JSON that the export wrote");
  }
}

function readCsv(source: Source): ExportedTrade[] | undefined {
  // This layout is tried first, and XML may hold no table.
  if (/^[^<]{0,3}\s*</.test(source.opening)) return undefined;
  const rows = source.rows<Column>({
    headings,
    required: ["trade_number", "realized_at", "executions"],
    timezone: "UTC",
  });
  return rows?.map((row) => {
    const trade = Object.fromEntries(COLUMN_NAMES.map((column) => [column, readCell(row, column)]));
    return checked(trade, (column, problem) => row.fail(column as Column, problem));
  });
}

function readJson({ bytes, opening }: Source): ExportedTrade[] | undefined {
  if (!/^[^[]{0,3}\s*\[\s*[{\]]/.test(opening)) return undefined;
  let items: unknown[];
  try {
    items = JSON.parse(decodeText(bytes));
  } catch {
    throw new Failure("invalid", "The file starts as a JSON export but is not valid JSON. It may be cut short.");
  }
  return items.map((item, index) =>
    checked(item, (column, problem) => {
      const message = `Item ${index + 1} is not an exported trade: ${column || "it"} ${problem}.`;
      throw new Failure("invalid", message, { details: { item: index + 1, column, cause: problem } });
    }),
  );
}

function toTrade(exported: ExportedTrade): WholeTrade<JournalTrade> {
  const { trade_number, source_trade_number, realized_at, account, currency, ...rest } = exported;
  const { strategy, setup, tags, grade, executions, ...columns } = rest;
  const trade_date = momentOf(exported.trade_date);
  const symbol = exported.symbol.toUpperCase();
  const facts: TradeFacts = [trade_date.getTime(), symbol, exported.direction, exported.net_pnl];
  const fills = executions.map((fill) => ({
    ...fill,
    execution_time: fill.execution_time === null ? null : momentOf(fill.execution_time),
  }));
  const labels = strategy || tags.length > 0 ? { strategy, setup, tags } : undefined;
  const trade = { ...columns, trade_date, symbol, trade_quality_grade: grade, executions: fills, labels };
  return {
    identity: identityOf(facts),
    brokerAccount: account,
    symbol,
    currency,
    netPnl: String(exported.net_pnl),
    trade,
  };
}

/** The journal's own export, as CSV or JSON. */
export const ownExport: Layout<JournalTrade> = {
  format: "tradefloor",
  name: "Tradefloor export",
  read(source): Statement<JournalTrade> | undefined {
    const trades = (readJson(source) ?? readCsv(source))?.map(toTrade);
    if (trades?.some(({ trade }) => trade.labels)) {
      source.warn("Strategies, setups and tags are linked by name. A name that this journal lacks is left off.");
    }
    return trades && { trades };
  },
};
