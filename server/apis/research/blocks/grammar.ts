// The token grammar's routes, and the two that check a block without storing it.
import { createHash } from "node:crypto";
import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { isRecord } from "../../../runtime/json.ts";
import { kinds } from "../../../trading/languages/graph/kinds.ts";
import { type CompiledCondition, compileTokens, compileTree } from "../../../trading/languages/tokens/compile.ts";
import {
  JOINING_TOKENS,
  MAX_NESTING,
  MAX_TOKENS,
  parametersOf,
  tokenTypes,
} from "../../../trading/languages/tokens/grammar.ts";
import { writeTokens } from "../../../trading/languages/tokens/write.ts";
import { FORM_LIMITS } from "../../../trading/strategy/form.ts";
import { language } from "../discovery/capabilities.ts";
import { shownTier } from "../tiers.ts";
import { limitsOf } from "../versions/content.ts";
import { type KeyContext, workspaceOf } from "../workspaces/queries.ts";

type Role = Schemas["BlockRole"];
type Fragment = NonNullable<Schemas["TokenResult"]["fragment"]>;

const VERSION = 1;
const WARMUP_LOOKBACKS = 3;

/** Where each role's condition stands in a strategy's syntax tree. */
const PLACES: Record<Role, string> = {
  entry_trigger: "entry.trigger",
  context_filter: "entry.filters",
  confirmation_filter: "entry.filters",
  exit: "exits[0].when",
};

const listedTypes: Schemas["TokenGrammar"]["tokenTypes"] = [
  ...[...tokenTypes].map(([type, definition]) => ({
    type,
    category: definition.form === "operand" ? ("value" as const) : ("bool_condition" as const),
    authorableInBlocks: true,
    params: parametersOf(definition),
  })),
  ...JOINING_TOKENS.map((type) => ({
    type,
    category: type.startsWith("logic_") ? ("logic" as const) : ("structural" as const),
    authorableInBlocks: true,
    params: [],
  })),
];

const hash: string = createHash("sha256")
  .update(JSON.stringify([listedTypes, language.indicators]))
  .digest("hex");
const kindsGiving = (wanted: string): string[] =>
  Object.entries(kinds).flatMap(([kind, { output }]) => (output === wanted ? [kind] : []));

export const getTokenGrammar: Handlers["getTokenGrammar"] = async (_, context) => ({
  status: 200,
  body: {
    protocol: "traseq.token-grammar",
    version: VERSION,
    hash,
    subscriptionTier: shownTier((await workspaceOf(context)).owner),
    canonical: { form: "signalGraph", protocol: language.signalGraph.protocol, version: language.signalGraph.version },
    endpoints: {
      materialize: "/public/v1/token-grammar/materialize",
      validate: "/public/v1/token-grammar/validate",
      compile: "/public/v1/blocks/compile",
    },
    roles: Object.keys(PLACES) as Role[],
    tokenCategories: [...new Set(listedTypes.map(({ category }) => category))],
    tokenTypes: listedTypes,
    blockForbiddenTokenTypes: [],
    ast: { boolExprKinds: kindsGiving("bool"), valueExprKinds: kindsGiving("value"), strategy: PLACES },
    operators: language.operators,
    enums: language.enums,
    indicators: language.indicators,
    constraints: { maxTokens: MAX_TOKENS, maxNesting: MAX_NESTING },
    notes: [
      "A comparison or a cross stands between two operands. A proximity or a between follows its one operand.",
      "logic_not binds tightest, then logic_and, then logic_or. group_start and group_end are brackets.",
      "A parameter that takes an operand or a condition, such as source or ruleTokens, is a list of tokens.",
      "An indicator's output goes inside its args. Sizing and risk are not tokens.",
    ],
  },
});

function hintsFor(role: Role, ref: { ref: string }): Fragment["assemblyHints"] {
  if (role === "exit") return { signalExit: { when: ref, action: { mode: "percent_position", value: 100 } } };
  if (role === "entry_trigger") return { entryTrigger: ref };
  return role === "context_filter" ? { contextFilters: [ref] } : { confirmationFilters: [ref] };
}

/** The role's condition in a strategy, which may come with or without its `Strategy` wrapper. */
function conditionIn(ast: Record<string, unknown>, role: Role): [tree: unknown, path: string] {
  const root = isRecord(ast.Strategy) ? "ast.Strategy" : "ast";
  const steps = PLACES[role].split(/\W+/);
  const held = steps.reduce<unknown>((parent, step) => Object(parent)[step], ast.Strategy ?? ast);
  if (!Array.isArray(held)) return [held ?? null, `${root}.${PLACES[role]}`];
  return held.length === 1
    ? [held[0], `${root}.${PLACES[role]}[0]`]
    : [{ kind: "all", items: held }, `${root}.${PLACES[role]}`];
}

async function check(context: KeyContext, given: Schemas["GrammarCandidate"]): Promise<Schemas["TokenResult"]> {
  const { role = "entry_trigger", includeFragment = true, tokens, expr, ast } = given;
  const sources = (["expr", "ast", "tokens"] as const).filter((source) => given[source] !== undefined);
  if (sources.length !== 1)
    throw invalidField(sources[1] ?? "expr", "must be given alone: send one of expr, ast and tokens");
  const limits = limitsOf(await workspaceOf(context));
  const [tree, path] = ast ? conditionIn(ast, role) : [expr, "expr"];
  const { issues, compiled }: CompiledCondition = tokens
    ? compileTokens(tokens, limits)
    : compileTree(tree, path, limits);
  const result = { role, source: sources[0], issues, grammarVersion: VERSION, grammarHash: hash };
  if (!compiled) return { ...result, valid: false, tokens: tokens ?? [] };
  const fragment = {
    nodes: compiled.nodes as Fragment["nodes"],
    assemblyHints: hintsFor(role, { ref: compiled.root }),
    settingsHints: { warmupPeriod: WARMUP_LOOKBACKS * Math.min(compiled.lookback, FORM_LIMITS.windowBars) },
  };
  return {
    ...result,
    valid: true,
    tokens: tokens ?? writeTokens(compiled.tree),
    normalizedAst: compiled.tree,
    fragment: includeFragment ? fragment : undefined,
  };
}

export const validateTokenGrammar: Handlers["validateTokenGrammar"] = async ({ body }, context) => ({
  status: 200,
  body: await check(context, body),
});

export const materializeTokenGrammar: Handlers["materializeTokenGrammar"] = validateTokenGrammar;

export const compileBlock: Handlers["compileBlock"] = async ({ body: { tokens, role } }, context) => ({
  status: 200,
  body: await check(context, { tokens, role }),
});

export const validateBlock: Handlers["validateBlock"] = compileBlock;
