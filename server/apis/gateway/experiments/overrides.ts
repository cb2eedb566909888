// The settings that an experiment may change, by dotted path.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { isRecord } from "../../../runtime/json.ts";
import type { Snapshot } from "../backtests/settings.ts";
import { camelName } from "../spellings.ts";

export type Overrides = Schemas["Overrides"];
export type Setting = Schemas["Setting"];
/** Bounds, or the values allowed. */
type Rule = { min: number; max: number; isWhole?: boolean } | Setting[];

const FLAG: Rule = [true, false];
const upTo = (max: number): Rule => ({ min: 0, max });

const RULES = new Map<string, Rule>([
  ["initialCapital", { min: 1, max: 1e12 }],
  ["commission", upTo(0.5)],
  ["slippage", upTo(0.5)],
  ["leverage", { min: 1, max: 1000 }],
  ["tradeDirection", ["long", "short", "both"]],
  ["strategyConfig.risk.stopLossPct", upTo(100)],
  ["strategyConfig.risk.takeProfitPct", upTo(100)],
  ["strategyConfig.risk.trailing.enabled", FLAG],
  ["strategyConfig.risk.trailing.pct", upTo(1)],
  ["strategyConfig.risk.trailing.activationPct", upTo(100)],
  ["strategyConfig.position.entryPct", upTo(100)],
  ["strategyConfig.execution.signalTiming", ["next_bar_open", "bar_close"]],
  ...["trendAdd", "dcaAdd", "trendReduce", "adverseReduce"].flatMap((name): [string, Rule][] => [
    [`strategyConfig.scale.${name}.enabled`, FLAG],
    [`strategyConfig.scale.${name}.stepPct`, upTo(100)],
    [`strategyConfig.scale.${name}.sizePct`, upTo(1)],
    [`strategyConfig.scale.${name}.maxTimes`, { min: 0, max: 100, isWhole: true }],
  ]),
]);

function segmentsOf(path: string): string[] {
  const [head, ...rest] = path.split(".");
  return [camelName(head), ...rest];
}

/** The script parameter that a path names, if it names one. */
export function parameterOf(path: string): string | undefined {
  const [head, name, more] = segmentsOf(path);
  return head === "indicatorParams" && more === undefined && /^(?!__).{1,100}$/.test(name ?? "") ? name : undefined;
}

function isSetting(value: unknown): value is Setting {
  if (typeof value === "number") return Math.abs(value) <= 1e15;
  return typeof value === "boolean" || (typeof value === "string" && value.length <= 200);
}

export function checkSetting(path: string, value: unknown): Setting {
  const field = path.slice(0, 120).toWellFormed();
  if (!isSetting(value)) throw invalidField(field, "must be a number, a boolean or a short text");
  if (parameterOf(path)) return value;
  const rule = RULES.get(segmentsOf(path).join("."));
  if (!rule)
    throw invalidField(
      field,
      `is not a setting; use indicator_params.NAME, ${[...RULES.keys()].slice(0, 12).join(", ")}`,
    );
  if (Array.isArray(rule)) {
    if (!rule.includes(value)) throw invalidField(field, `must be one of ${rule.join(", ")}`);
  } else if (typeof value !== "number" || value < rule.min || value > rule.max || (rule.isWhole && value % 1 !== 0)) {
    throw invalidField(field, `must be a ${rule.isWhole ? "whole " : ""}number from ${rule.min} to ${rule.max}`);
  }
  return value;
}

/** Nested objects become dotted paths, each of them checked. */
export function readOverrides(given: Record<string, unknown>): Overrides {
  const flatten = (value: unknown, path: string[]): [string, Setting][] =>
    isRecord(value)
      ? Object.entries(value).flatMap(([name, inner]) => flatten(inner, [...path, name]))
      : [[path.join("."), checkSetting(path.join("."), value)]];
  const entries = flatten(given, []);
  if (entries.length > 100) throw invalidField("overrides", "must hold at most 100 settings");
  return Object.fromEntries(entries);
}

function withValue(target: unknown, [name, ...rest]: string[], value: Setting): object {
  const fields = isRecord(target) ? target : {};
  return { ...fields, [name]: rest.length > 0 ? withValue(fields[name], rest, value) : value };
}

/** `overrides` have passed `checkSetting`, so the result keeps the type. */
export function applyOverrides(base: Snapshot, overrides: Overrides): Snapshot {
  return Object.entries(overrides).reduce(
    (snapshot, [path, value]) => withValue(snapshot, segmentsOf(path), value) as Snapshot,
    base,
  );
}
