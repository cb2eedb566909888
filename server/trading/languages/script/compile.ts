// A pandas-style script to the intermediate form. The script is read, never executed.
import { BAR_COLUMNS } from "../../bars.ts";
import type { Expression } from "../../strategy/expression.ts";
import { DEFAULT_CASH, FORM_LIMITS, type Strategy } from "../../strategy/form.ts";
import { frameOf } from "./containers.ts";
import { asDeclared, declaredParameters } from "./directives.ts";
import { checkKnownFrom } from "./fixed-bars.ts";
import { importModule } from "./modules.ts";
import { runScript } from "./statements.ts";
import { refuse, reportingPositions, SCRIPT_LIMITS, type Scalar, type Script } from "./syntax.ts";
import { type Signals, strategyOf, type Terms } from "./terms.ts";
import { type Dict, is, isScalar, type Series, series, seriesOf, type Value } from "./values.ts";

export interface CompiledScript {
  strategy: Strategy;
  /** Each parameter that the script read, with the value that it got. */
  parameters: Record<string, Scalar>;
}

const NO_SIGNAL = "the script gives no signal";
const SIGNAL_ADVICE = `Set df['buy'] and df['sell'], or output = {"signal": condition}.`;
const OPERANDS = ["of", "left", "right", "when", "yes", "no"];
/** Leaves room for the rules that the terms add. */
const MAX_OPERATIONS: number = FORM_LIMITS.nodes / 4;

/** Gives each operation a name in `series`, so that one which is used twice is written once. */
class Namer {
  readonly series: Record<string, Expression> = {};
  private readonly named = new Map<Expression, string>();

  name(expression: Expression, depth = 0): Expression {
    if (typeof expression !== "object" || expression === null) return expression;
    const known = this.named.get(expression);
    if (known) return known;
    if (depth > SCRIPT_LIMITS.chain || this.named.size >= MAX_OPERATIONS) {
      const limits = `${MAX_OPERATIONS} series operations, and ${SCRIPT_LIMITS.chain} in a row`;
      refuse("the signals take too many steps", `Use at most ${limits}.`);
    }
    const inner = (operand: Expression): Expression => this.name(operand, depth + 1);
    const fields = Object.entries(expression).map(([field, value]) => [
      field,
      field === "items" || field === "inputs" ? value.map(inner) : OPERANDS.includes(field) ? inner(value) : value,
    ]);
    const name = `s${this.named.size}`;
    this.named.set(expression, name);
    this.series[name] = Object.fromEntries(fields);
    return name;
  }
}

function signalsOf(names: Map<string, Value>, named: (expression: Expression) => Expression): Signals | undefined {
  const [df, output] = [names.get("df"), names.get("output")];
  const columns = is(df, "frame") ? df.columns : new Map<string, Series>();
  const column = (name: string): Expression => named(seriesOf(columns.get(name) ?? false).expression);
  if (columns.has("open_long") || columns.has("open_short")) {
    return {
      long: { open: column("open_long"), close: column("close_long") },
      short: { open: column("open_short"), close: column("close_short") },
    };
  }
  const flips = (buy: Expression, sell: Expression): Signals => ({
    long: { open: buy, close: sell },
    short: { open: sell, close: buy },
  });
  if (columns.has("buy") || columns.has("sell")) return flips(column("buy"), column("sell"));
  const given = is(output, "dict") ? output.entries.get("signal") : undefined;
  if (given === undefined) return undefined;
  const { expression, dtype } = seriesOf(given);
  if (dtype !== "number") return flips(named(expression), named({ op: "not", of: expression }));
  const [long, short] = (["gt", "lt"] as const).map((op) => {
    const holds: Expression = { op, left: expression, right: 0 };
    return { open: named(holds), close: named({ op: "not", of: holds }) };
  });
  return { long, short };
}

function parametersOf({ text }: Script, given: Record<string, Scalar>, used: Map<string, Scalar>): Dict {
  const entries = new Map<Scalar, Value>(Object.entries(given));
  for (const [name, declared] of declaredParameters(text)) {
    entries.set(name, Object.hasOwn(given, name) ? asDeclared(name, declared, given[name]) : declared.fallback);
  }
  return { kind: "dict", entries, onRead: (key, value): unknown => isScalar(value) && used.set(String(key), value) };
}

function namesAfter(script: Script, terms: Terms, used: Map<string, Scalar>): Map<string, Value> {
  const df = frameOf(BAR_COLUMNS.map((name) => [name, series(name, name === "time" ? "time" : "number")]));
  const names = new Map<string, Value>([
    ...[...df.columns].filter(([name]) => name !== "time"),
    ["df", df],
    ["np", importModule("numpy")],
    ["pd", importModule("pandas")],
    ["params", parametersOf(script, terms.params ?? {}, used)],
    ["leverage", terms.leverage ?? 1],
    ["initial_capital", terms.cash ?? DEFAULT_CASH],
    ["commission", terms.commission ?? 0],
    ["trade_direction", terms.direction ?? "long"],
  ]);
  runScript(script.body, names);
  return names;
}

function strategyFrom(names: Map<string, Value>, terms: Terms): Strategy | undefined {
  const namer = new Namer();
  const signals = signalsOf(names, (expression) => {
    const name = namer.name(expression);
    checkKnownFrom(0, expression);
    return name;
  });
  return signals && strategyOf(signals, namer.series, terms);
}

/** Throws a `Failure` whose message and `details` give the line and column. */
export function compileScript(script: Script, terms: Terms = {}): CompiledScript {
  return reportingPositions(script.text, () => {
    const used = new Map<string, Scalar>();
    const strategy = strategyFrom(namesAfter(script, terms, used), terms) ?? refuse(NO_SIGNAL, SIGNAL_ADVICE);
    return { strategy, parameters: Object.fromEntries(used) };
  });
}

export interface ScriptOutline {
  hasSignal: boolean;
  /** How many `output` lists of each. */
  plots: number;
  markers: number;
  name?: string;
  description?: string;
}

/** As `compileScript`, but a script that only draws a chart will do. */
export function outlineScript(script: Script, terms: Terms = {}): ScriptOutline {
  return reportingPositions(script.text, () => {
    const names = namesAfter(script, terms, new Map());
    const [strategy, output] = [strategyFrom(names, terms), names.get("output")];
    if (!strategy && !is(output, "dict")) refuse(NO_SIGNAL, SIGNAL_ADVICE);
    const [plots, markers] = ["plots", "signals"].map((key) => {
      const drawn = is(output, "dict") ? output.entries.get(key) : undefined;
      return is(drawn, "list") ? drawn.items.length : 0;
    });
    const [name, description] = ["name", "description"].map((field) => {
      const declared =
        names.get(`my_indicator_${field}`) ?? (is(output, "dict") ? output.entries.get(field) : undefined);
      return typeof declared === "string" ? declared : undefined;
    });
    return { hasSignal: strategy !== undefined, plots, markers, name, description };
  });
}
