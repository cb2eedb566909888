// TRIGGER and FILTER rules, with their execution settings, as the engine's intermediate form. Long only.
import { closest } from "fastest-levenshtein";
import type { Settings } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { DAY_MS, HOUR_MS, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../../bars.ts";
import type { Expression } from "../../strategy/expression.ts";
import type { Distance, Limits, Strategy, TimeExit } from "../../strategy/form.ts";
import type { ExecutionConfig, LossLimits } from "./config.ts";
import { signals } from "./registry.ts";
import { conditionOf, type Params, type Role } from "./signal.ts";

export interface Rule {
  name: string;
  /** Counts toward the composition rules, whatever the signal's usual role. */
  signal_type: Role;
  /** In either case. */
  timeframe: string;
  params: Params;
}

export interface RuleSet {
  name?: string;
  entry: Rule[];
  exit: Rule[];
}

const RULE_COUNTS = "TRADEFLOOR_SIGNALS_RULE_COUNTS";
/** A calm market may at most double the risk. */
const MAX_VOLATILITY_SCALE = 2;

export function readTimeframe(text: string): Timeframe {
  return text.toLowerCase() as Timeframe;
}

/** The vendor's documentation fixes the number of filters, and its SDK does not. */
export function checkComposition({ entry, exit }: RuleSet, settings: Settings): void {
  const count = (rules: Rule[], role: Role): number => rules.filter((rule) => rule.signal_type === role).length;
  const anyFilters = settings[RULE_COUNTS]?.toLowerCase() === "sdk";
  const refuse = (side: string, rules: Rule[], wanted: string): never => {
    const found = `it has ${count(rules, "TRIGGER")} TRIGGER and ${count(rules, "FILTER")} FILTER`;
    const advice = count(rules, "TRIGGER") === 1 ? ` (the server's setting ${RULE_COUNTS}=sdk allows that)` : "";
    throw invalidField(side, `must ${wanted}; ${found}${advice}`);
  };
  if (count(entry, "TRIGGER") !== 1 || (!anyFilters && count(entry, "FILTER") !== 1)) {
    refuse("entry", entry, `have exactly 1 TRIGGER${anyFilters ? "" : " and 1 FILTER"}`);
  }
  if (exit.length > 0 && (count(exit, "TRIGGER") !== 1 || (!anyFilters && count(exit, "FILTER") > 1))) {
    refuse("exit", exit, `be empty, or have exactly 1 TRIGGER${anyFilters ? "" : " and at most 1 FILTER"}`);
  }
}

/** On a larger timeframe a FILTER holds until its next bar closes, and a TRIGGER fires once, as its own bar closes. */
function ruleCondition(rule: Rule, field: string, traded: Timeframe): Expression {
  const signal = signals.get(rule.name);
  if (!signal)
    throw invalidField(`${field}.name`, `is not a signal; the nearest is ${closest(rule.name, [...signals.keys()])}`);
  const of = conditionOf(signal, rule.params, `${field}.params`);
  const timeframe = readTimeframe(rule.timeframe);
  if (timeframe === traded) return of;
  const held: Expression = { op: "on", timeframe, of };
  const barTime: Expression = { op: "on", timeframe, of: "time" };
  const isFresh: Expression = { op: "gt", left: barTime, right: { op: "shift", of: barTime, bars: 1 } };
  return rule.signal_type === "FILTER" ? held : { op: "all", items: [held, isFresh] };
}

function stopOf(config: ExecutionConfig): Distance {
  if (config.stop_loss_calculation === "fixed") return { kind: "fraction", value: config.stop_loss_pct };
  const atr: Expression = { op: "indicator", name: "atr", params: { length: config.atr_period, seed: "first" } };
  return { kind: "price", value: { op: "mul", left: atr, right: config.atr_volatility_factor } };
}

function riskOf(config: ExecutionConfig): Expression {
  const { max_risk_per_trade: risk, volatility_window: window } = config;
  if (!config.enable_volatility_adjustment) return risk;
  const growth: Expression = { op: "div", left: "close", right: { op: "shift", of: "close", bars: 1 } };
  const perBar: Expression =
    config.volatility_mode === "atr"
      ? { op: "div", left: { op: "indicator", name: "atr", params: { length: window, seed: "first" } }, right: "close" }
      : { op: "rolling", statistic: "std", of: growth, window };
  const scale: Expression = { op: "div", left: config.target_volatility / Math.sqrt(window), right: perBar };
  return { op: "mul", left: risk, right: { op: "min", left: scale, right: MAX_VOLATILITY_SCALE } };
}

function limitsListedFor(config: ExecutionConfig, timeframe: Timeframe): LossLimits | undefined {
  return Object.entries(config.cooldown_config).find(([name]) => readTimeframe(name) === timeframe)?.[1];
}

function timeExitsOf(config: ExecutionConfig, timeframe: Timeframe): TimeExit[] {
  const barMs = TIMEFRAME_MS[timeframe];
  const hours = limitsListedFor(config, timeframe)?.max_hold_time_hours ?? config.max_hold_time_hours;
  return [
    { afterBars: Math.min(config.max_hold_bars, hours ? Math.ceil((hours * HOUR_MS) / barMs) : Infinity) },
    { afterBars: config.exit_on_loss_after_bars, returnBelow: 0 },
    { afterBars: config.exit_on_profit_after_bars, returnAtLeast: config.profit_threshold_pct },
  ];
}

function limitsOf(config: ExecutionConfig, timeframe: Timeframe): Limits {
  const barsPerDay = DAY_MS / TIMEFRAME_MS[timeframe];
  const listed = limitsListedFor(config, timeframe);
  return {
    maxOpenPositions: config.max_open_positions,
    maxEntriesPerDay: config.max_trades_per_day,
    cooldownBars: config.cooldown_bars,
    lossBlocks: [
      {
        losses: listed?.short_loss_limit ?? Math.ceil(config.daily_momentum_limit),
        windowBars: listed?.short_window_bars ?? barsPerDay,
      },
      {
        losses: listed?.long_loss_limit ?? Math.ceil(config.weekly_momentum_limit),
        windowBars: listed?.long_window_bars ?? 7 * barsPerDay,
      },
    ],
    minEquityFraction: config.min_balance_threshold,
    minNotional: config.min_trade_amount,
    maxNotional: config.max_trade_amount,
    maxQuantity: config.max_units_per_trade,
  };
}

/** The strategy trades on the finest of its rules' timeframes and `interval`. New rules need `checkComposition` first. */
export function compileRules(
  rules: RuleSet,
  config: ExecutionConfig,
  interval?: Timeframe,
): { strategy: Strategy; timeframe: Timeframe } {
  const named = [interval, ...[...rules.entry, ...rules.exit].map((rule) => readTimeframe(rule.timeframe))];
  const [timeframe] = TIMEFRAMES.filter((candidate) => named.includes(candidate));
  const allOf = (side: "entry" | "exit"): Expression => ({
    op: "all",
    items: rules[side].map((rule, at) => ruleCondition(rule, `${side}.${at}`, timeframe)),
  });
  const strategy: Strategy = {
    name: rules.name,
    entries: [{ side: "long", when: allOf("entry"), size: { kind: "risk", value: riskOf(config) } }],
    exits: rules.exit.length > 0 ? [{ when: allOf("exit") }] : [],
    protection: {
      stop: stopOf(config),
      targets: [{ distance: { kind: "risk", value: config.reward_factor } }],
      timeExits: timeExitsOf(config, timeframe),
    },
    limits: limitsOf(config, timeframe),
    account: { cash: config.initial_balance },
    execution: { fees: config.fee_pct ?? 0, slippage: { kind: "fraction", value: config.slippage_pct ?? 0 } },
  };
  return { strategy, timeframe };
}
