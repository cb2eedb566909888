import { utcDay } from "../../../runtime/time/timestamp.ts";
import { parseTime } from "../../files/times.ts";
import { type OptionContract, parseOptionContract } from "../../instruments/contracts.ts";

const MAX_CHARS = 300;
const MONTH = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)";
const YEAR = "(?:20)?\\d\\d";
const EXPIRY = new RegExp(
  `(?<![\\w./])(?:\\d\\d?/\\d\\d?/${YEAR}|20\\d\\d-\\d\\d-\\d\\d|\\d\\d?[ -]?${MONTH}[ -]?${YEAR}|${MONTH}[ -]\\d\\d?,?[ -]${YEAR})(?![\\d.])`,
);
const STRIKE = "\\$?(\\d[\\d,]*(?:\\.\\d+)?)";
const RIGHT_THEN_STRIKE = new RegExp(`^ (CALL|PUT|C|P) ?${STRIKE}`);
const STRIKE_THEN_RIGHT = new RegExp(`^ ${STRIKE} ?(CALL|PUT|C|P)\\b`);
const ROOT = /^[/$]?[A-Z][A-Z0-9./]{0,6}$/;

/**
 * Finds an option in a symbol or in words around one, such as `Expiration for ACME 1/9/2026 Put $28.00`,
 * `ACME 01/09/2026 28.00 P` or `PUT (ACME) ACME CORP JAN 09 26 $28`. `underlying` serves when the words name none.
 */
export function findOption(written: string, underlying?: string): OptionContract | undefined {
  if (written.length > MAX_CHARS || !/\d/.test(written)) return undefined;
  const symbol = written.toUpperCase().replace(/\s+/g, " ");
  const packed = parseOptionContract(symbol);
  if (packed) return packed;
  const text = symbol.replace(/ \d\d:\d\d:\d\d [A-Z]{3}| 100(?= \(| \d\d? [A-Z]{3} )| \(WEEKLYS?\)|'/g, "");
  const date = EXPIRY.exec(text);
  const expiry = date && parseTime(date[0], () => "mdy");
  if (!date || !expiry) return undefined;
  const [before, after] = [text.slice(0, date.index).trim(), text.slice(date.index + date[0].length)];
  const [rightFirst, strikeFirst] = [RIGHT_THEN_STRIKE.exec(after), STRIKE_THEN_RIGHT.exec(after)];
  const right = rightFirst?.[1] ?? strikeFirst?.[2] ?? /\b(CALL|PUT)\b/.exec(before)?.[1];
  const strike = rightFirst?.[2] ?? strikeFirst?.[1] ?? (/\$([\d,.]*\d)/.exec(text) ?? /^ ([\d.]*\d)/.exec(after))?.[1];
  const words = before.split(" ");
  const leading = /\(([A-Z.]+)\)/.exec(before)?.[1] ?? underlying ?? words.find((word) => !/^(CALL|PUT)$/.test(word));
  const root = [rightFirst || strikeFirst ? words.at(-1) : leading, underlying].find((name) => ROOT.test(name ?? ""));
  if (!right || !strike || !root) return undefined;
  return optionOf(root, expiry.wallMs, right, strike.replaceAll(",", ""));
}

/** `right` is any word that starts with C or P. */
export function optionOf(underlying: string, expiryMs: number, right: string, strike: string): OptionContract {
  return {
    underlying: underlying.toUpperCase(),
    right: /^c/i.test(right) ? "call" : "put",
    strike: Number(strike),
    expiration: utcDay(expiryMs),
  };
}
