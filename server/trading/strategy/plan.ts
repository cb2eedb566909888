import { type FieldIssue, invalidField, invalidFields } from "../../runtime/failure.ts";
import type { Timeframe } from "../bars.ts";
import { indicators, unknownName } from "../indicators/registry.ts";
import { BAR_FIELDS, type BarField, type Expression, type Operation } from "./expression.ts";
import { FORM_LIMITS, type Strategy } from "./form.ts";
import { faultsOf, lookbackOf, operandsOf, readsEarlierBars, signatureOf } from "./operations.ts";

/** A series, by how it differs from the traded one: `{}` is the traded series. */
export interface SeriesRef {
  symbol?: string;
  timeframe?: Timeframe;
}

export function seriesKey({ symbol = "", timeframe }: SeriesRef): string {
  return `${symbol}@${timeframe ?? ""}`;
}

export const TRADED: string = seriesKey({});

/** One distinct sub-expression. */
export interface Step {
  index: number;
  node: Operation | { op: "constant"; value: number } | { op: "field"; field: BarField };
  signature: string;
  series: SeriesRef;
  inputs: Line[];
  /** Depends on the account, so it is worked out bar by bar. */
  isLive: boolean;
  lookback: number;
}

/** One output of a step. */
export interface Line {
  step: Step;
  output: number;
}

export interface Plan {
  /** Each after its inputs. */
  steps: Step[];
  /** The expressions that the simulator reads, constants aside. */
  roots: Map<Expression, Line>;
  /** Every series that is read, by `seriesKey`, with the bars that it needs before the first signal. */
  series: Map<string, SeriesRef & { lookback: number }>;
  /** Whether anything looks back at the account on earlier bars. */
  remembersState: boolean;
}

function rootsOf({ entries, exits = [], protection = {}, execution = {} }: Strategy): [string, Expression][] {
  const amounts = {
    "protection.stop": protection.stop,
    "protection.trailing.distance": protection.trailing?.distance,
    "protection.trailing.activation": protection.trailing?.activation,
    "execution.slippage": execution.slippage,
    ...Object.fromEntries((protection.targets ?? []).map((to, i) => [`protection.targets.${i}.distance`, to.distance])),
    ...Object.fromEntries(entries.map((entry, i) => [`entries.${i}.size`, entry.size])),
  };
  return [
    ...entries.map((rule, i): [string, Expression] => [`entries.${i}.when`, rule.when]),
    ...exits.map((rule, i): [string, Expression] => [`exits.${i}.when`, rule.when]),
    ...Object.entries(amounts).flatMap(([path, amount]): [string, Expression][] =>
      amount && typeof amount.value !== "number" ? [[`${path}.value`, amount.value]] : [],
    ),
  ];
}

class Planner {
  readonly plan: Plan = {
    steps: [],
    roots: new Map(),
    series: new Map([[TRADED, { lookback: 0 }]]),
    remembersState: false,
  };
  readonly issues: FieldIssue[] = [];
  private readonly distinct = new Map<string, Step>();
  /** `undefined` while a name is being resolved, which is how a cycle shows. */
  private readonly resolved = new Map<string, Line | undefined>();
  private readonly named: Record<string, Expression>;

  constructor(named: Record<string, Expression>) {
    this.named = named;
  }

  refuse(field: string, problem: string): Line {
    this.issues.push({ in: "body", field, rule: "value", problem });
    return this.visit(null, field, {}, 0);
  }

  visit(expression: Expression, path: string, series: SeriesRef, depth: number): Line {
    if (depth > FORM_LIMITS.depth) throw invalidField("strategy", `must nest at most ${FORM_LIMITS.depth} deep`);
    if (typeof expression === "string") return this.resolve(expression, path, series, depth);
    if (expression === null || typeof expression === "number") {
      return this.add({ op: "constant", value: expression ?? Number.NaN }, String(expression), series, [], 0);
    }
    const faults = faultsOf(expression).map(([field, problem]) => this.refuse(`${path}.${field}`, problem));
    const inner =
      expression.op === "on"
        ? { symbol: expression.symbol ?? series.symbol, timeframe: expression.timeframe ?? series.timeframe }
        : series;
    const visit = ([field, operand]: [string, Expression]): Line =>
      this.visit(operand, `${path}.${field}`, inner, depth + 1);
    const signature = signatureOf(expression);
    if ("items" in expression) {
      // Taken two at a time, so that a long list is never in memory all at once.
      const [first, ...rest] = operandsOf(expression);
      const join = (joined: Line, item: [string, Expression]): Line =>
        this.add(expression, signature, series, [joined, visit(item)], 0);
      return (rest.length > 0 ? rest : [first]).reduce(join, visit(first));
    }
    const inputs = operandsOf(expression).map(visit);
    if (faults.length > 0) return faults[0];
    const isLive = inputs.some((input) => input.step.isLive);
    if (isLive && (expression.op === "indicator" || expression.op === "scan"))
      return this.refuse(path, "must not read the account; use rolling or ewm");
    if (expression.op === "state" && seriesKey(series) !== TRADED) return this.refuse(path, "must not be inside `on`");
    if (expression.op === "on" && seriesKey(inner) === seriesKey(series)) return inputs[0];
    if (isLive && readsEarlierBars(expression)) this.plan.remembersState = true;
    const { step } = this.add(expression, signature, series, inputs, lookbackOf(expression));
    const output = expression.op === "indicator" && expression.output;
    return { step, output: output ? (indicators.get(expression.name)?.outputs.indexOf(output) ?? 0) : 0 };
  }

  private resolve(name: string, path: string, series: SeriesRef, depth: number): Line {
    if (!Object.hasOwn(this.named, name)) {
      const field = BAR_FIELDS.find((candidate) => candidate === name);
      if (field) return this.add({ op: "field", field }, field, series, [], 0);
      return this.refuse(path, unknownName("series", name, [...BAR_FIELDS, ...Object.keys(this.named).slice(0, 200)]));
    }
    const key = `${seriesKey(series)} ${name}`;
    if (this.resolved.has(key)) return this.resolved.get(key) ?? this.refuse(path, `makes "${name}" depend on itself`);
    this.resolved.set(key, undefined);
    const line = this.visit(this.named[name], `series.${name}`, series, depth + 1);
    this.resolved.set(key, line);
    return line;
  }

  private add(node: Step["node"], signature: string, series: SeriesRef, inputs: Line[], ownLookback: number): Line {
    const { steps, series: needs } = this.plan;
    const seriesName = seriesKey(series);
    const key = `${seriesName} ${signature} ${inputs.map(({ step, output }) => `${step.index}.${output}`)}`;
    let step = this.distinct.get(key);
    if (!step) {
      const inherited = node.op === "on" ? 0 : Math.max(0, ...inputs.map((input) => input.step.lookback));
      const isLive = node.op === "state" || inputs.some((input) => input.step.isLive);
      step = { index: steps.length, node, signature, series, inputs, isLive, lookback: inherited + ownLookback };
      this.distinct.set(key, step);
      needs.set(seriesName, { ...series, lookback: Math.max(step.lookback, needs.get(seriesName)?.lookback ?? 0) });
      if (steps.push(step) > FORM_LIMITS.nodes || needs.size > FORM_LIMITS.otherSeries + 1) {
        const { nodes, otherSeries } = FORM_LIMITS;
        throw invalidField(
          "strategy",
          `must have at most ${nodes} expressions, on at most ${otherSeries} other series`,
        );
      }
    }
    return { step, output: 0 };
  }
}

/** Resolves names and merges equal sub-expressions. Throws a `Failure` whose `issues` list every fault. */
export function planStrategy(strategy: Strategy): Plan {
  const planner = new Planner(strategy.series ?? {});
  const { plan } = planner;
  for (const [path, expression] of rootsOf(strategy))
    plan.roots.set(expression, planner.visit(expression, path, {}, 0));
  const { entries, protection = {}, execution = {} } = strategy;
  const measures = [...entries.map((entry) => entry.size), ...(protection.targets ?? []).map((to) => to.distance)];
  if (!protection.stop && measures.some(({ kind }) => kind === "risk")) {
    planner.refuse("protection.stop", "is required when a size or a target is of kind risk");
  }
  if (planner.issues.length > 0) throw invalidFields(planner.issues);
  const finer = { timeframe: execution.ambiguityTimeframe };
  if (!plan.series.has(seriesKey(finer))) plan.series.set(seriesKey(finer), { ...finer, lookback: 0 });
  return plan;
}
