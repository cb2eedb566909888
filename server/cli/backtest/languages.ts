import { Failure } from "../../runtime/failure.ts";
import type { Timeframe } from "../../trading/bars.ts";
import { compileScript } from "../../trading/languages/script/compile.ts";
import { declaredTerms } from "../../trading/languages/script/directives.ts";
import { parseScript } from "../../trading/languages/script/parse.ts";
import type { Strategy } from "../../trading/strategy/form.ts";
import { checkStrategy } from "../../trading/strategy/validate.ts";

export interface StrategyFile {
  path: string;
  text: string;
  /** Undefined unless the text starts as a JSON object. */
  json: Record<string, unknown> | undefined;
}

interface Language {
  name: string;
  recognises(file: StrategyFile): boolean;
  compile(file: StrategyFile, timeframe: Timeframe): unknown;
}

/** The first that recognises a file compiles it to the intermediate form. */
const languages: Language[] = [
  {
    name: 'the intermediate form (JSON with "entries")',
    recognises: ({ json }) => Boolean(json?.entries),
    compile: ({ json }) => json,
  },
  {
    name: 'a signal graph (JSON with "signalGraph" or "strategyAst")',
    recognises: ({ json }) => Boolean(json?.signalGraph ?? json?.strategyAst ?? json?.nodes ?? json?.Strategy),
    compile: async ({ json = {} }) => (await import("../../trading/languages/graph/compile.ts")).compileGraphFile(json),
  },
  {
    name: 'TRIGGER and FILTER rules (JSON with "entry")',
    recognises: ({ json }) => Array.isArray(json?.entry) || Array.isArray(Object(json?.rules).entry),
    async compile({ json }, timeframe): Promise<Strategy> {
      const { compileRulesFile } = await import("../../apis/signals/rules-text.ts");
      return compileRulesFile(json, timeframe);
    },
  },
  {
    name: "a pandas-style script (a .py file)",
    recognises: ({ path }) => /\.py$/i.test(path),
    async compile({ text }): Promise<Strategy> {
      const script = await parseScript(text);
      return compileScript(script, declaredTerms(script)).strategy;
    },
  },
];

function parseJson(path: string, text: string): StrategyFile["json"] {
  try {
    return text.trimStart().startsWith("{") ? JSON.parse(text) : undefined;
  } catch (error) {
    throw new Failure("invalid", `${path} is not valid JSON: ${(error as Error).message}`);
  }
}

export async function compileFile(path: string, text: string, timeframe: Timeframe): Promise<Strategy> {
  const file = { path, text, json: parseJson(path, text) };
  const language = languages.find((candidate) => candidate.recognises(file));
  if (!language)
    throw new Failure(
      "invalid",
      `${path} is not a strategy. Write it in ${languages.map(({ name }) => name).join(", or ")}.`,
    );
  return checkStrategy(await language.compile(file, timeframe));
}
