// What can be wrong with one node, whatever it refers to.
import type { SchemaObject } from "ajv";
import { DateTime, IANAZone } from "luxon";
import { isRecord } from "../../../runtime/json.ts";
import { indicators } from "../../indicators/registry.ts";
import { choice, type Fields, object } from "../../strategy/shapes.ts";
import type { GraphNode, TimeWindow } from "./document.ts";
import { type Issues, quote } from "./issues.ts";
import { kindOf, kinds, scheduleFields } from "./kinds.ts";
import type { RawNode } from "./read.ts";
import { DEFAULT_OUTPUTS, isUnary, MARKET_FIELDS } from "./vocabulary.ts";

/** The `args` of each indicator in the registry. */
export const argumentShapes: ReadonlyMap<string, SchemaObject> = new Map(
  [...indicators.values()].map(({ name, params, takesSource }) => {
    const fields: Fields = {};
    for (const [parameter, spec] of Object.entries(params)) {
      fields[parameter] = spec.type === "enum" ? { ...choice(...spec.values), default: spec.default } : spec;
    }
    if (takesSource) fields.source = { ...choice(...Object.keys(MARKET_FIELDS)), default: "close" };
    return [name, object({}, fields)];
  }),
);

function checkIndicator({ path, fields }: RawNode, issues: Issues): void {
  const { indicator: name, args, output } = fields;
  if (typeof name !== "string") return;
  const [indicator, shape] = [indicators.get(name), argumentShapes.get(name)];
  if (!indicator || !shape) {
    issues.unknownName("UNKNOWN_INDICATOR", `${path}.indicator`, "indicator", name, [...indicators.keys()]);
    return;
  }
  if (isRecord(args)) issues.check(shape, args, `${path}.args`, "INVALID_ARGUMENT");
  const { outputs } = indicator;
  if (output === undefined && outputs.length > 1) {
    const suggestion = `Set output, beside args, to one of ${outputs.join(", ")}.`;
    const assumed = DEFAULT_OUTPUTS[name];
    if (assumed)
      issues.add("DEFAULT_OUTPUT", `${path}.output`, `${name} reads its ${assumed} line.`, suggestion, assumed);
    else issues.add("INVALID_OUTPUT", `${path}.output`, `${name} has several outputs.`, suggestion, outputs[0]);
  } else if (typeof output === "string" && !outputs.includes(output)) {
    issues.unknownName("INVALID_OUTPUT", `${path}.output`, `output of ${name}`, output, outputs);
  }
}

export function checkTimezone(timezone: string | undefined, path: string, issues: Issues): void {
  if (timezone === undefined || IANAZone.isValidZone(timezone)) return;
  issues.unknownName("INVALID_VALUE", path, "time zone", timezone, ["UTC", ...Intl.supportedValuesOf("timeZone")]);
}

function checkTimeWindow(node: TimeWindow, path: string, issues: Issues): void {
  checkTimezone(node.timezone, `${path}.timezone`, issues);
  const stray = Object.keys(scheduleFields).find((field) => field in node);
  if (stray && !node.cadence) {
    const suggestion = `Add cadence (daily, weekly or monthly), or remove ${stray}.`;
    issues.add("MISSING_FIELD", `${path}.cadence`, `${stray} needs a cadence.`, suggestion);
  }
  const [startMs, endMs] = Object.entries(node.dates ? { start: node.dates.start, end: node.dates.end } : {}).map(
    ([end, date]) => {
      const timeMs = /^\d{4}-\d\d-\d\d/.test(date) ? DateTime.fromISO(date, { zone: "UTC" }).toMillis() : Number.NaN;
      if (Number.isNaN(timeMs)) {
        issues.add("INVALID_VALUE", `${path}.dates.${end}`, `${quote(date)} is not a date.`, "Write it as YYYY-MM-DD.");
      }
      return timeMs;
    },
  );
  if (startMs > endMs) issues.add("INVALID_VALUE", `${path}.dates`, "start is after end.", "Swap start and end.");
}

/** Rules that tie one field to another. */
function checkMeaning(node: GraphNode, path: string, issues: Issues): void {
  if (node.kind === "math") {
    const count = isUnary(node.op) ? 1 : 2;
    if (node.args.length === count) return;
    const suggestion = count === 1 ? "Remove the second operand." : "Add a second operand.";
    issues.add("INVALID_VALUE", `${path}.args`, `${node.op} takes exactly ${count} of them.`, suggestion);
  } else if (node.kind === "rolling_window" && node.mode.startsWith("count_") && node.value === undefined) {
    issues.add(
      "MISSING_FIELD",
      `${path}.value`,
      `${node.mode} needs a value.`,
      "Add value: the count to compare with.",
    );
  } else if (node.kind === "sequence") {
    for (const [index, { minBars = 1, maxBars = minBars }] of node.steps.entries()) {
      if (maxBars >= minBars) continue;
      const suggestion = `Set maxBars to at least ${minBars}.`;
      issues.add("INVALID_VALUE", `${path}.steps[${index}].maxBars`, "maxBars is below minBars.", suggestion, minBars);
    }
  } else if (node.kind === "state" && node.instrument) {
    issues.add(
      "FIELD_IGNORED",
      `${path}.instrument`,
      "A state node reads the traded instrument.",
      "Remove instrument.",
    );
  } else if (node.kind === "time_window") checkTimeWindow(node, path, issues);
}

/** Returns the node if it can be compiled. */
export function checkNode(raw: RawNode, issues: Issues): GraphNode | undefined {
  const { path, fields } = raw;
  const before = issues.errors;
  const kind = kindOf(fields);
  if (!kind) {
    issues.unknownName("UNKNOWN_NODE_KIND", `${path}.kind`, "node kind", fields.kind ?? "", Object.keys(kinds));
    return undefined;
  }
  const node = fields as GraphNode;
  if (issues.check(kind.shape, fields, path)) checkMeaning(node, path, issues);
  if (node.kind === "indicator") checkIndicator(raw, issues);
  return issues.errors === before ? node : undefined;
}
