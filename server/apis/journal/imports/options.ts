import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import type { ImportOptions } from "../../../trading/statements/statement.ts";

type Form = Omit<Schemas["NewImport"], "file">;

const MIN_FACTOR = 1e-8;
const MAX_FACTOR = 1e8;

export function importOptions(form: Form, userTimezone: string, accountCurrency: string): ImportOptions {
  return {
    userTimezone,
    accountCurrency,
    format: form.format === "auto" ? undefined : form.format,
    timezone: form.timezone,
    date: form.date,
    dateOrder: form.date_order?.toLowerCase() as ImportOptions["dateOrder"],
    decimalMark: form.decimal_mark,
    assetType: form.asset_type,
    feeSign: form.fee_sign,
    brokerAccount: form.broker_account,
    columns: form.columns === undefined ? undefined : headingsIn(form.columns),
    pointValues: form.point_values === undefined ? undefined : factorsIn("point_values", form.point_values),
    exchangeRates: form.exchange_rates === undefined ? undefined : factorsIn("exchange_rates", form.exchange_rates),
  };
}

function headingsIn(json: string): Record<string, string> {
  const entries = entriesIn("columns", json, '{"symbol": "Ticker"}').map(([field, heading]) => {
    if (typeof heading !== "string") throw invalidField("columns", `must map ${field} to a heading, as text`);
    return [field, heading];
  });
  return Object.fromEntries(entries);
}

function factorsIn(field: string, json: string): Record<string, string> {
  const entries = entriesIn(field, json, '{"XYZ": 12.5}').map(([name, value]) => {
    const factor = typeof value === "string" || typeof value === "number" ? Number(value) : Number.NaN;
    if (!(factor >= MIN_FACTOR && factor <= MAX_FACTOR)) {
      throw invalidField(field, `must give ${name} a number from 0.00000001 to 100000000`);
    }
    return [name.toUpperCase(), String(factor)];
  });
  return Object.fromEntries(entries);
}

function entriesIn(field: string, json: string, example: string): [string, unknown][] {
  const malformed = invalidField(field, `must be a JSON object, such as ${example}`);
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw malformed;
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw malformed;
  return Object.entries(value);
}
