// The part of the capabilities that is the same for everyone, read from the validator's own tables.
import type { SchemaObject } from "ajv";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { TIMEFRAMES } from "../../../trading/bars.ts";
import { patterns } from "../../../trading/indicators/patterns.ts";
import { indicators } from "../../../trading/indicators/registry.ts";
import { argumentShapes } from "../../../trading/languages/graph/check-node.ts";
import { ISSUE_CODES } from "../../../trading/languages/graph/issues.ts";
import { COMMON_FIELDS, type Kind, kinds } from "../../../trading/languages/graph/kinds.ts";
import { BINDINGS } from "../../../trading/languages/graph/schema.ts";
import * as words from "../../../trading/languages/graph/vocabulary.ts";

type Capabilities = Schemas["Capabilities"];

function parametersOf({ properties = {}, required = [] }: SchemaObject = {}): Schemas["CapabilityParameter"][] {
  return Object.entries<SchemaObject>(properties).map(([name, shape]) => ({
    name,
    type: shape.enum ? "enum" : shape.type,
    required: required.includes(name),
    enumValues: shape.enum,
    minimum: shape.minimum,
    maximum: shape.maximum,
    default: shape.default,
  }));
}

const cardinalityOf = (path: string): "one" | "many" => (path.includes("[]") ? "many" : "one");

function describeKind([kind, { output, inputs, shape }]: [string, Kind]): Capabilities["signalGraph"]["nodes"][number] {
  const isInput = (field: string): boolean => field in inputs || `${field}[]` in inputs;
  return {
    kind,
    output,
    usesIndicatorCatalog: kind === "indicator",
    inputs: Object.entries(inputs).map(([path, input]) => ({
      name: path.replace(/\[\]$/, ""),
      kind: input,
      required: shape.required.includes(path.split("[")[0]),
      cardinality: cardinalityOf(path),
      supportsConst: input === "value_input",
    })),
    fields: parametersOf(shape).filter(({ name }) => !isInput(name) && !(name in COMMON_FIELDS)),
  };
}

export const language: Omit<Capabilities, "subscriptionTier" | "instruments" | "limits"> = {
  protocol: "traseq.capabilities",
  version: 1,
  indicators: [...indicators.values()].map(({ name, title, category, outputs }) => {
    const args = parametersOf(argumentShapes.get(name));
    const output = { name: "output", type: "enum" as const, required: true, enumValues: [...outputs] };
    const choice = outputs.length > 1 ? { output, outputs: output.enumValues } : {};
    return { id: name, title, category, args, argNames: args.map((arg) => arg.name), ...choice };
  }),
  operators: {
    compare: [...words.COMPARE_OPS],
    cross: [...words.CROSS_OPS],
    math: [...words.MATH_OPS],
    rolling: [...words.ROLLING_OPS],
    rollingWindow: [...words.WINDOW_MODES],
  },
  enums: {
    timeframes: [...TIMEFRAMES],
    marketFields: Object.keys(words.MARKET_FIELDS),
    stateFields: Object.keys(words.STATE_FIELDS),
    patterns: Object.keys(patterns),
    positionStyles: [...words.POSITION_STYLES],
  },
  signalGraph: {
    protocol: words.PROTOCOL,
    version: words.PROTOCOL_VERSION,
    nodeKinds: Object.keys(kinds),
    nodes: Object.entries(kinds).map(describeKind),
    bindings: Object.entries(BINDINGS).map(([path, kind]) => ({
      path: `strategy.${path.replace(/\[\]$/, "")}`,
      kind,
      required: path === "entry.trigger",
      cardinality: path.endsWith("[]") ? "many" : "one",
    })),
  },
  validation: {
    issueFields: ["code", "path", "field", "severity", "message", "suggestion", "suggestedValue"],
    issueCodes: Object.entries(ISSUE_CODES).map(([code, meaning]) => ({ code, meaning })),
  },
};
