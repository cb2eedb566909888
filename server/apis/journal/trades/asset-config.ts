import { DateTime } from "luxon";
import { Failure } from "../../../runtime/failure.ts";
import type { AssetConfig, AssetType } from "../tables.ts";

interface Rule {
  /** The value to store, or undefined if it does not fit. */
  read(value: unknown): string | number | undefined;
  expected: string;
}

function choice(...choices: string[]): Rule {
  return { read: (value) => choices.find((known) => known === value), expected: `one of: ${choices.join(", ")}` };
}

const positive: Rule = {
  read(value: unknown): number | undefined {
    const isNumeric = typeof value === "number" || (typeof value === "string" && /^\d+(\.\d+)?$/.test(value));
    return isNumeric && Number(value) > 0 && Number(value) < 1e10 ? Number(value) : undefined;
  },
  expected: "a number above 0 and below 10000000000",
};

const date: Rule = {
  read: (value) => (typeof value === "string" && DateTime.fromFormat(value, "yyyy-MM-dd").isValid ? value : undefined),
  expected: "a date written YYYY-MM-DD",
};

const rulesByType: Partial<Record<AssetType, Map<string, Rule>>> = {
  forex: new Map(Object.entries({ lot_type: choice("standard", "mini", "micro"), pip_value: positive })),
  options: new Map(Object.entries({ option_type: choice("call", "put"), strike_price: positive, expiration: date })),
};

/** The config to store: null for an asset type that has none. Which keys apply depends on a sibling field. */
export function readAssetConfig(assetType: AssetType, config: object | null | undefined): AssetConfig | null {
  const rules = rulesByType[assetType];
  if (!rules || !config) return null;
  const values: [string, string | number][] = [];
  const errors: [string, string][] = [];
  for (const [key, sent] of Object.entries(config)) {
    const rule = rules.get(key);
    const value = rule?.read(sent);
    if (!rule) errors.push([key, `is not one of: ${[...rules.keys()].join(", ")}`]);
    else if (value !== undefined) values.push([key, value]);
    else if (sent !== null) errors.push([key, `must be ${rule.expected}`]);
  }
  if (errors.length === 0) return Object.fromEntries(values);
  const [[key, problem]] = errors;
  const details = { asset_config_errors: Object.fromEntries(errors) };
  throw new Failure("invalid", `asset_config.${key} ${problem}.`, { details });
}
