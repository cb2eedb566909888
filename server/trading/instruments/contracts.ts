import { utcDay } from "../../runtime/time/timestamp.ts";
import { monthNumber } from "../files/times.ts";

export interface FuturesContract {
  root: string;
  /** Root, month code and the year's last digit, as in `MESH5`. Just the root when no month is written. */
  code: string;
}

export interface OptionContract {
  underlying: string;
  right: "call" | "put";
  strike: number;
  /** YYYY-MM-DD. */
  expiration: string;
}

const MONTH_CODES = "FGHJKMNQUVXZ";

/**
 * Reads a symbol that is written as a future: `MESH5`, `/MESH25:XCME`, `MES MAR25`, `MES 03-25`, `MES1!`, `MES=F`, `/MES`.
 * A bare root is not one, because `CL` and `ES` are also shares.
 */
export function parseFuturesContract(symbol: string): FuturesContract | undefined {
  const text = symbol.toUpperCase().replace(/^[A-Z_]+:(?=.*\d)|[:.](?:X[A-Z]{3}|CME|CBOT|NYMEX|COMEX)$/g, "");
  const coded = /^[/@]?([A-Z0-9]{1,4}?) ?([FGHJKMNQUVXZ])(?:20\d|\d)?(\d)$/.exec(text);
  if (coded && /[A-Z]/.test(coded[1])) return { root: coded[1], code: `${coded[1]}${coded[2]}${coded[3]}` };
  const dated = /^([A-Z0-9]{1,4}) (?:(?:\d\d)?([A-Z]{3}) ?|(\d\d)-)\d(\d)$/.exec(text);
  const month = dated && MONTH_CODES[(dated[2] ? monthNumber(dated[2]) : Number(dated[3])) - 1];
  if (dated && month) return { root: dated[1], code: `${dated[1]}${month}${dated[4]}` };
  const continuous = /^[/@]([A-Z0-9]{1,4})$|^([A-Z0-9]{1,4})(?:[12]!|=F)$/.exec(text);
  const root = continuous?.[1] ?? continuous?.[2];
  return root ? { root, code: root } : undefined;
}

/** Reads `AAPL 17JAN25 150 C`, `AAPL 17 JAN 25 150 CALL`, `.AAPL250117C150` and the OCC's `AAPL  250117C00150000`. */
export function parseOptionContract(symbol: string): OptionContract | undefined {
  const text = symbol.toUpperCase();
  const spelled = /^(\S+) (\d{1,2}) ?([A-Z]{3}) ?(\d\d) (\d+(?:\.\d+)?) (C|P)(?:ALL|UT)?$/.exec(text);
  if (spelled) {
    const [, underlying, day, month, year, strike, right] = spelled;
    return option(underlying, [Number(year), monthNumber(month), Number(day)], right, Number(strike));
  }
  const packed = /^[.-]?([A-Z][A-Z0-9.]{0,5}?) *(\d\d)(\d\d)(\d\d)([CP])(\d+(?:\.\d+)?)$/.exec(text);
  if (!packed) return undefined;
  const [, underlying, year, month, day, right, strike] = packed;
  const price = /^\d{8}$/.test(strike) ? Number(strike) / 1000 : Number(strike);
  return option(underlying, [Number(year), Number(month), Number(day)], right, price);
}

/** One spelling for a contract, whichever broker wrote it: `AAPL 17JAN25 150 C`. */
export function optionSymbol({ underlying, expiration, strike, right }: OptionContract): string {
  const [, day, month, year] = new Date(expiration).toUTCString().toUpperCase().split(" ");
  return `${underlying} ${day}${month}${year.slice(2)} ${strike} ${right === "call" ? "C" : "P"}`;
}

function option(underlying: string, date: number[], right: string, strike: number): OptionContract | undefined {
  const [year, month, day] = date;
  const expiry = new Date(Date.UTC(2000 + year, month - 1, day));
  if (expiry.getUTCMonth() !== month - 1) return undefined;
  return {
    underlying,
    right: right === "C" ? "call" : "put",
    strike,
    expiration: utcDay(expiry),
  };
}
