// The comments that a script declares things in: `# @param name type default text` and `# @strategy key value`.
import { refuse, type Scalar, type Script } from "./syntax.ts";
import type { Terms } from "./terms.ts";

export interface Declaration {
  type: "int" | "float" | "bool" | "str";
  fallback: Scalar;
  at: number;
  /** From `range=min:max:step` in its text. */
  range?: { min: number; max: number; step: number };
}

/** A value as its declared type. Callers often send numbers as text. */
export function asDeclared(name: string, { type, at }: Pick<Declaration, "type" | "at">, value: Scalar): Scalar {
  if (type === "str") return String(value);
  if (type === "bool") return /^(true|1|yes|on)$/i.test(String(value));
  const parsed = value === null || value === "" ? Number.NaN : Number(value);
  if (!Number.isFinite(parsed)) refuse(`the ${type} parameter ${name} is ${value}`, "Give it a number.", at);
  return type === "int" ? Math.trunc(parsed) : parsed;
}

export function declaredParameters(text: string): Map<string, Declaration> {
  const declared = new Map<string, Declaration>();
  for (const match of text.matchAll(/^[ \t]*#[ \t]*@param[ \t]+(\w+)[ \t]+(int|float|bool|str)\w*[ \t]+(\S+)(.*)/gm)) {
    const [, name, typeName, fallback, rest] = match;
    const typed = { type: typeName as Declaration["type"], at: match.index };
    const [min, max, step] = (/range=([-\d.]+):([-\d.]+):([\d.]+)/.exec(rest) ?? []).slice(1).map(Number);
    const range = min <= max && step > 0 ? { min, max, step } : undefined;
    declared.set(name, { ...typed, fallback: asDeclared(name, typed, fallback), range });
  }
  return declared;
}

/** The terms that the script's `# @strategy` comments ask for. */
export function declaredTerms({ text }: Script): Terms {
  const matches = text.matchAll(/^[ \t]*#[ \t]*@strategy[ \t]+(\w+)[ \t:]+(\S+)/gm);
  const given = new Map([...matches].map(([, key, value]) => [key, value.toLowerCase()]));
  const fraction = (key: string): number | undefined => Number(given.get(key)) || undefined;
  return {
    direction: (["long", "short", "both"] as const).find((direction) => direction === given.get("tradeDirection")),
    entry: fraction("entryPct"),
    stop: fraction("stopLossPct"),
    target: fraction("takeProfitPct"),
    trailing: given.get("trailingEnabled") === "true" ? fraction("trailingStopPct") : undefined,
    trailingActivation: fraction("trailingActivationPct"),
  };
}
