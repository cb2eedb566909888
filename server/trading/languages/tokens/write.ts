// From a checked syntax tree to tokens.
import { indicators } from "../../indicators/registry.ts";
import { COMMON_FIELDS, kindOf } from "../graph/kinds.ts";
import { slotsOf } from "../graph/read.ts";
import { parameterOf, subjectOf, type Token, type Tree, tokenTypes } from "./grammar.ts";

function typeNameOf(tree: Tree): string | undefined {
  if (tree.kind === "market" && tree.field === "volume") return "volume_operand";
  const category = tree.kind === "indicator" && indicators.get(String(tree.indicator))?.category;
  if (category === "momentum" || category === "volume") return "oscillator_operand";
  if (category === "volatility") return "volatility_operand";
  return [...tokenTypes].find(([, { kind }]) => kind === tree.kind)?.[0];
}

function grouped(tree: Tree, looser: unknown[]): Token[] {
  const tokens = writeTokens(tree);
  return looser.includes(tree.kind) ? [{ type: "group_start" }, ...tokens, { type: "group_end" }] : tokens;
}

function joined({ kind, items }: Tree): Token[] {
  return (items as Tree[]).flatMap((item, index) => [
    ...(index > 0 ? [{ type: kind === "all" ? "logic_and" : "logic_or" }] : []),
    ...grouped(item, ["any", kind]),
  ]);
}

export function writeTokens(tree: Tree): Token[] {
  if (tree.kind === "all" || tree.kind === "any") return joined(tree);
  if (tree.kind === "not") return [{ type: "logic_not" }, ...grouped(tree.item as Tree, ["all", "any"])];
  const name = typeNameOf(tree);
  const type = name && tokenTypes.get(name);
  if (!name || !type) return [{ type: "constant_operand", params: { value: tree.const } }];

  let fields: Tree = structuredClone(tree);
  for (const slot of slotsOf(fields, "", kindOf(tree)?.inputs ?? {})) slot.replace(writeTokens(slot.value as Tree));
  const take = (field: string): Token[] => {
    const { [field]: tokens, ...rest } = fields;
    fields = rest;
    return tokens as Token[];
  };
  const before = type.form === "infix" || type.form === "postfix" ? take(subjectOf(type)) : [];
  const after = type.form === "infix" ? take("right") : [];
  if (type.kind === "event") fields = fields.args as Tree;
  else if (type.kind === "near") {
    const { mode, value } = fields.tolerance as Tree;
    fields = { right: fields.right, tolerance: value, type: mode };
  } else if (type.kind === "indicator" && fields.output) {
    const { output, args, ...rest } = fields;
    fields = { ...rest, args: { ...(args as Tree), output } };
  } else if (type.kind === "sequence") {
    fields = { steps: (fields.steps as Tree[]).map(({ expr, ...spacing }) => ({ ruleTokens: expr, ...spacing })) };
  }
  const params = Object.entries(fields)
    .filter(([field]) => !(field in COMMON_FIELDS))
    .map(([field, value]) => [parameterOf(type, field), value]);
  return [...before, { type: name, params: Object.fromEntries(params) }, ...after];
}
