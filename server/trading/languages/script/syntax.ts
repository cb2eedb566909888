// The part of Python that strategy scripts are written in. `at` is an offset into the script's text.
import { Failure } from "../../../runtime/failure.ts";

export const SCRIPT_LIMITS = {
  characters: 65_536,
  /** Of brackets, operators and blocks. */
  nesting: 100,
  /** Values worked out while loops and functions are unrolled. */
  steps: 200_000,
  items: 1_000,
  /** Series operations between the bars and a signal. */
  chain: 200,
} as const;

export type Scalar = number | boolean | string | null;

export interface Parameter {
  name: string;
  fallback?: Expr;
}

export type Expr = { at: number } & (
  | { type: "literal"; value: Scalar }
  | { type: "name"; name: string }
  | { type: "list" | "format"; items: Expr[] }
  | { type: "dict"; entries: [Expr, Expr][] }
  | { type: "attribute"; of: Expr; name: string }
  | { type: "index"; of: Expr; key: Expr }
  | { type: "slice"; from?: Expr; to?: Expr; step?: Expr }
  | { type: "call"; callee: Expr; positional: Expr[]; keywords: [string, Expr][] }
  | { type: "unary"; operator: string; of: Expr }
  | { type: "binary"; operator: string; left: Expr; right: Expr }
  | { type: "conditional"; when: Expr; yes: Expr; no: Expr }
  | { type: "comprehension"; item: Expr; target: Expr; over: Expr; filter?: Expr }
  | { type: "function"; parameters: Parameter[]; body: Statement[] }
);

export interface Handler {
  /** None for a bare `except`. */
  exceptions: string[];
  as?: string;
  body: Statement[];
}

export type Statement = { at: number } & (
  | { type: "assign"; targets: Expr[]; value: Expr }
  | { type: "update"; target: Expr; operator: string; value: Expr }
  | { type: "import"; module: string; member?: string; as: string }
  | { type: "if"; branches: { when?: Expr; body: Statement[] }[] }
  | { type: "for"; target: Expr; over: Expr; body: Statement[] }
  | { type: "try"; body: Statement[]; handlers: Handler[]; otherwise: Statement[]; always: Statement[] }
  | { type: "raise"; exception: string }
  | { type: "return"; value: Expr }
  | { type: "break" | "continue" }
);

export interface Script {
  text: string;
  body: Statement[];
}

/** Code that knows no position throws it without `at`; `Machine.at` then adds that of the node in hand. */
export class Refusal extends Error {
  readonly advice: string;
  readonly isLookAhead: boolean;
  at: number | undefined;
  /** The exception that Python would raise here. Only such a refusal can be caught by `try`. */
  exception: string | undefined;

  constructor(problem: string, advice: string, at?: number, isLookAhead = false) {
    super(problem);
    this.advice = advice;
    this.at = at;
    this.isLookAhead = isLookAhead;
  }
}

export function refuse(problem: string, advice: string, at?: number): never {
  throw new Refusal(problem, advice, at);
}

export function raise(exception: string, problem: string, advice: string): never {
  throw Object.assign(new Refusal(problem, advice), { exception });
}

export function lookAhead(what: string, advice: string): Refusal {
  return new Refusal(`${what} is look-ahead: it reads bars that have not closed yet`, advice, undefined, true);
}

export function refuseLookAhead(what: string, advice: string): never {
  throw lookAhead(what, advice);
}

/** Every statement and expression in a block, but for the bodies of functions. */
export function* nodesIn(tree: object): Generator<Expr | Statement> {
  if ("type" in tree) yield tree as Expr | Statement;
  if ("type" in tree && tree.type === "function") return;
  for (const inner of Object.values(tree)) if (typeof inner === "object" && inner !== null) yield* nodesIn(inner);
}

/** Whatever else is wrong with a script of callbacks, the first thing to say is that it is one. */
function refusalOfKind(text: string): Refusal | undefined {
  const found = /^def[ \t]+(on_bar|on_init|initialize|handle_data)[ \t]*\(/m.exec(text);
  if (!found || /\[["'](buy|open_long|open_short)["']\][ \t]*=/.test(text)) return undefined;
  const kind = found[1].startsWith("on_")
    ? "an on_bar script"
    : "an event-driven script, with initialize and handle_data";
  const advice = "Set df['buy'] and df['sell'] instead; a loop over range(len(df)) can keep state from bar to bar.";
  return new Refusal(`this is ${kind}, and that kind is not supported`, advice, found.index);
}

/** Runs `work`, and turns a refusal into a `Failure` that names its line and column. */
export function reportingPositions<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const error = refusalOfKind(text) ?? thrown;
    const lines = text.slice(0, error.at ?? text.trimEnd().length).split("\n");
    const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
    const message = `Line ${line}, column ${column}: ${error.message.slice(0, 300)}. ${error.advice}`.toWellFormed();
    const cause = error.isLookAhead ? "look_ahead" : "unsupported";
    throw new Failure("invalid", message, { details: { cause, line, column } });
  }
}
