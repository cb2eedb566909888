// How figures and times are written. A figure that is missing is a dash, and never 0.
const NONE = "–";
const NATIONAL: ReadonlySet<string> = new Set([...Intl.supportedValuesOf("currency"), "USDT", "USDC"]);

type Figure = number | null | undefined;

function written(value: Figure, options: Intl.NumberFormatOptions): string {
  return value === null || value === undefined
    ? NONE
    : value.toLocaleString("en", { signDisplay: "negative", ...options });
}

/** A quantity or a price, with all the digits that matter. */
export function figure(value: Figure, digits = 15): string {
  return written(value, { maximumSignificantDigits: digits });
}

export function price(value: Figure): string {
  return written(
    value,
    Math.abs(value ?? 0) >= 1
      ? { minimumFractionDigits: 2, maximumFractionDigits: 6 }
      : { maximumSignificantDigits: 6 },
  );
}

export function ratio(value: Figure): string {
  return written(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
}

/** A coin such as bitcoin keeps eight places. */
export function money(value: Figure, currency = "USD", isSigned = false): string {
  const places = { minimumFractionDigits: 2, maximumFractionDigits: NATIONAL.has(currency) ? 2 : 8 };
  return written(value, { ...places, signDisplay: isSigned ? "exceptZero" : "negative" });
}

/** For a narrow cell: 1,234.56 is +1.2K. */
export function brief(value: number): string {
  return written(value, {
    notation: "compact",
    maximumSignificantDigits: Math.abs(value) < 1000 ? 3 : 2,
    signDisplay: "exceptZero",
  });
}

/** Of a part of one. */
export function percent(value: Figure, isSigned = false): string {
  return written(value, {
    style: "percent",
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
    signDisplay: isSigned ? "exceptZero" : "negative",
  });
}

/** As in `2026-03-02 15:10`. Swedish writes times in that order. */
export function moment(time: string | null, timeZone = "UTC", timeStyle: "short" | "medium" = "short"): string {
  return time === null ? NONE : new Date(time).toLocaleString("sv", { timeZone, dateStyle: "short", timeStyle });
}

export function count(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** `stop_limit` is `Stop limit`. */
export function words(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}
