// The `core_v1` preset: each scenario changes one thing about a backtest.
import type { BacktestRequest } from "../../../trading/backtests.ts";
import { barOpenMs } from "../../../trading/bars.ts";
import { MAX_LENGTH_BARS } from "../../../trading/indicators/definition.ts";
import { indicators, withDefaults } from "../../../trading/indicators/registry.ts";
import type { Expression, Operation } from "../../../trading/strategy/expression.ts";
import type { Distance, Strategy } from "../../../trading/strategy/form.ts";

type Request = Required<BacktestRequest>;

export interface Scenario {
  key: string;
  description: string;
  request: Request;
}

const EXTRA_COST = 0.001;
const MAX_FEE_RATE = 0.5;

function withHigherFees(strategy: Strategy): Strategy {
  const { fees = 0 } = strategy.execution ?? {};
  const raise = (rate: number): number => Math.min(rate + EXTRA_COST, MAX_FEE_RATE);
  const raised =
    typeof fees === "number"
      ? raise(fees)
      : fees.map((tier) => ({ ...tier, maker: raise(tier.maker), taker: raise(tier.taker) }));
  return { ...strategy, execution: { ...strategy.execution, fees: raised } };
}

function withHigherSlippage(strategy: Strategy): Strategy {
  const { kind, value }: Distance = strategy.execution?.slippage ?? { kind: "fraction", value: 0 };
  const extra: Expression = kind === "fraction" ? EXTRA_COST : { op: "mul", left: "close", right: EXTRA_COST };
  const sum: Expression =
    typeof value === "number" && typeof extra === "number" ? value + extra : { op: "add", left: value, right: extra };
  return { ...strategy, execution: { ...strategy.execution, slippage: { kind, value: sum } } };
}

function withLateSignals(strategy: Strategy): Strategy {
  const late = <Rule extends { when: Expression }>(rule: Rule): Rule => ({
    ...rule,
    when: { op: "shift", of: rule.when, bars: 1 },
  });
  return { ...strategy, entries: strategy.entries.map(late), exits: strategy.exits?.map(late) };
}

/** Scales every indicator's lengths and every rolling value's period. Windows that count conditions stay. */
function withScaledLengths(strategy: Strategy, factor: number): Strategy {
  const scale = (bars: number, minimum = 1): number =>
    Math.min(MAX_LENGTH_BARS, Math.max(minimum, Math.round(bars * factor)));
  const rewrite = (_: string, node: Operation | undefined): unknown => {
    if (node?.op === "rolling" && node.window && node.minPeriods === undefined) {
      return { ...node, window: scale(node.window) };
    }
    const indicator = node?.op === "indicator" && indicators.get(node.name);
    if (!indicator) return node;
    const params = { ...node.params };
    for (const [name, value] of Object.entries(withDefaults(indicator, node.params))) {
      const spec = indicator.params[name];
      if (spec.type === "integer" && spec.maximum === MAX_LENGTH_BARS)
        params[name] = scale(Number(value), spec.minimum);
    }
    return { ...node, params };
  };
  return { ...strategy, series: JSON.parse(JSON.stringify(strategy.series ?? {}), rewrite) };
}

/** Leaves out a scenario that would change nothing, such as other lengths for a strategy that has none. */
export function scenariosOf(base: Request): Scenario[] {
  const { strategy, fromMs, toMs, timeframe } = base;
  const middleMs = barOpenMs((fromMs + toMs) / 2, timeframe);
  const changes: [string, string, Partial<Request>][] = [
    ["higher_fees", "Every fill pays 0.1% more in fees.", { strategy: withHigherFees(strategy) }],
    ["higher_slippage", "Every fill but a target's slips 0.1% more.", { strategy: withHigherSlippage(strategy) }],
    ["late_signals", "Every entry and exit signal comes one bar late.", { strategy: withLateSignals(strategy) }],
    ["first_half", "Only the first half of the range.", middleMs > fromMs ? { toMs: middleMs } : {}],
    ["second_half", "Only the second half of the range.", middleMs > fromMs ? { fromMs: middleMs } : {}],
    ["shorter_lengths", "Every indicator length is 20% shorter.", { strategy: withScaledLengths(strategy, 0.8) }],
    ["longer_lengths", "Every indicator length is 20% longer.", { strategy: withScaledLengths(strategy, 1.2) }],
  ];
  const varied = changes
    .map(([key, description, change]) => ({ key, description, request: { ...base, ...change } }))
    .filter(({ request }) => JSON.stringify(request) !== JSON.stringify(base));
  return [{ key: "baseline", description: "The source backtest, run again.", request: base }, ...varied];
}
