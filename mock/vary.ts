// `Prefer: dynamic=true`. A schema does not say what is believable, so the example is varied and nothing is made up.
import { createHash } from "node:crypto";
import type { Contract, Schema } from "../server/http/contract/document.ts";
import { validatorOf } from "../server/http/response/validate.ts";
import { isRecord } from "../server/runtime/json.ts";

const MONEY =
  /(^|_)(price|pnl|pl|usd|cash|equity|balance|notional|cost|value|power|profit|loss|fees?|open|high|low|close)(_|$)|^([ohlcp]|vw|ap|bp)$/;
const NOT_MONEY =
  /(^|_)(pct|percent|percentage|rate|ratio|factor|count|bps|time|trades|positions|orders|id|yes|no|session|point|tick|provided)(_|$)|^value$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** Amounts move by up to this share, either way. */
const SPREAD = 0.2;

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

function isMoney(field: string): boolean {
  const words = field.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase();
  return MONEY.test(words) && !NOT_MONEY.test(words);
}

/** To the cent, or to more places where the example has more. */
function scaled(amount: string, factor: number): string {
  return (Number(amount) * factor).toFixed(Math.max(2, amount.split(".")[1]?.length ?? 0));
}

/**
 * The example with other UUIDs, and with every amount of money multiplied by one random factor. So signs are kept, a high
 * stays above its low, and equal ids stay equal. A value that the schema would then refuse is left as it was.
 */
export function vary(contract: Contract, schema: Schema, example: unknown, seed: string): unknown {
  const factor = 1 + SPREAD * (Number.parseInt(hashOf(seed).slice(0, 8), 16) / 2 ** 31 - 1);
  const kept = new Set<string>();
  const change = (value: unknown, field: string, pointer: string): unknown => {
    if (kept.has(pointer)) return value;
    if (Array.isArray(value)) return value.map((item, at) => change(item, field, `${pointer}/${at}`));
    if (isRecord(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([name, item]) => [name, change(item, name, `${pointer}/${name.replaceAll("/", "~1")}`)]),
      );
    }
    if (typeof value === "string" && UUID.test(value))
      return hashOf(seed + value).replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
    if (!isMoney(field) || !/^-?\d+(\.\d+)?$/.test(String(value))) return value;
    return typeof value === "number" ? Number(scaled(String(value), factor)) : scaled(String(value), factor);
  };
  const validate = validatorOf(contract, schema);
  for (;;) {
    const varied = change(example, "", "");
    if (validate(varied)) return varied;
    const refused = validate.errors?.map(({ instancePath }) => instancePath).find((pointer) => !kept.has(pointer));
    if (refused === undefined) return example;
    kept.add(refused);
  }
}
