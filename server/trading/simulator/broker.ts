import { type Bar, type Bars, barAt, barsBetween, TIMEFRAME_MS } from "../bars.ts";
import { feeOn, slip } from "../costs.ts";
import { liquidationPrice, reaches, type Sign, stopFill, stopGoesFirst, targetFill } from "../levels.ts";
import type { Evaluator } from "../strategy/evaluator.ts";
import type { Expression } from "../strategy/expression.ts";
import type { Distance, EntryRule, Execution, ExitRule, OrderRole, Strategy, Target } from "../strategy/form.ts";
import type { Account } from "./account.ts";
import { allowedQuantity, roundDown, wantedQuantity } from "./sizing.ts";
import type { Adjustment, ExitReason, Position } from "./state.ts";

export const MAX_NOTICES = 1_000;

/** Turns orders and price levels into fills. */
export class Broker {
  /** The first `MAX_NOTICES`. */
  readonly notices: Adjustment[] = [];
  noticeCount = 0;
  /** The bar being traded, as the run counts it, and the index of the last bar that has closed. */
  private bar = 0;
  private timeMs = 0;
  private signalIndex = 0;
  private readonly strategy: Strategy;
  private readonly execution: Execution;
  private readonly account: Account;
  private readonly lines: Map<Expression, Float64Array>;
  private readonly finer: Bars | undefined;
  private readonly barMs: number;

  constructor(strategy: Strategy, account: Account, lines: Map<Expression, Float64Array>, evaluator: Evaluator) {
    this.strategy = strategy;
    this.execution = strategy.execution ?? {};
    this.account = account;
    this.lines = lines;
    const timeframe = this.execution.ambiguityTimeframe;
    this.finer = timeframe && evaluator.barsOf({ timeframe });
    this.barMs = TIMEFRAME_MS[evaluator.data.timeframe];
  }

  moveTo(bar: number, timeMs: number, signalIndex: number): void {
    this.bar = bar;
    this.timeMs = timeMs;
    this.signalIndex = signalIndex;
  }

  /** Returns whether a position opened. */
  enter(rule: EntryRule, marketPrice: number): boolean {
    const { account, execution } = this;
    const { protection, limits } = this.strategy;
    const sign = rule.side === "long" ? 1 : -1;
    const price = this.slipped(marketPrice, sign);
    const stopDistance = protection?.stop ? this.measure(protection.stop, price) : Number.NaN;
    const wanted = wantedQuantity(account, rule.size.kind, this.read(rule.size.value), price, stopDistance);
    if (!(wanted > 0 && wanted < Infinity && price > 0) || (protection?.stop && !(stopDistance > 0))) {
      return this.report("no_value", 0, 0);
    }
    const feeRate = account.feeRate(execution.roles?.entry);
    const unitValue = account.unitValueAt(price);
    // A size in money buys that much, so only an entry by the contract trades on the contract's margin.
    const marginRate = rule.size.kind === "quantity" ? account.valuation.marginRate : 1;
    const affordable = account.available / (price * unitValue * (marginRate / account.leverage + feeRate));
    const allowed = limits ? Math.min(wanted, allowedQuantity(account, limits, price)) : wanted;
    // A share of the account pays its fee out of itself, which is no shortfall.
    const isShare = rule.size.kind === "equity" || rule.size.kind === "balance";
    const forgiven = 1e-12 + (isShare ? feeRate * account.leverage : 0);
    const lacksCash = roundDown(allowed, execution.quantityStep) > affordable * (1 + forgiven);
    if (lacksCash && execution.shortfall === "halt") account.state.isHalted = true;
    if (lacksCash && (execution.shortfall ?? "reduce") !== "reduce") return this.report("cash", wanted, 0);
    const quantity = roundDown(Math.min(allowed, affordable), execution.quantityStep);
    const cause = lacksCash ? "cash" : allowed < wanted ? "limit" : undefined;
    if (quantity <= wanted * 1e-9 || quantity * price * unitValue < (limits?.minNotional ?? 0))
      return this.report(cause ?? "too_small", wanted, 0);
    if (cause) this.report(cause, wanted, quantity);
    const trailing = protection?.trailing;
    account.open({
      id: account.state.entries + 1,
      side: rule.side,
      label: rule.label,
      entryBar: this.bar,
      entryMs: this.timeMs,
      entryPrice: price,
      entryFee: feeOn(quantity, price, unitValue, feeRate),
      quantity,
      exits: [],
      sign,
      openQuantity: quantity,
      marginPerPoint: unitValue * marginRate,
      stop: stopDistance > 0 ? price - sign * stopDistance : null,
      targets: protection?.targets ? this.placeTargets(protection.targets, sign, price, stopDistance) : [],
      trail: trailing ? this.placeTrail(trailing.distance, trailing.activation, sign, price) : null,
    });
    return true;
  }

  exit({ size, label }: ExitRule, price: number): void {
    const { positions } = this.account.state;
    const { lotMatching, quantityStep, roles } = this.execution;
    const held = Math.abs(this.account.netQuantity);
    const wanted = !size ? held : size.kind === "fraction" ? size.value * held : size.value;
    let left = wanted >= held ? Infinity : roundDown(wanted, quantityStep);
    const share = left / held;
    for (const position of lotMatching === "lifo" ? positions.toReversed() : positions) {
      const quantity = Math.min(
        position.openQuantity,
        lotMatching === "pro_rata" ? share * position.openQuantity : left,
      );
      if (quantity > held * 1e-12) this.closePart(position, quantity, price, "signal", roles?.exit, label);
      left -= quantity;
    }
  }

  close(position: Position, price: number, reason: ExitReason): void {
    this.closePart(position, position.openQuantity, price, reason, this.execution.roles?.exit);
  }

  /** Applies liquidation, stops and targets within one bar, then lets the trailing stop follow. */
  guard(position: Position, bar: Bar): void {
    const { sign, trail } = position;
    const role = this.execution.roles?.protection;
    let stop = liquidationPrice(position.entryPrice, sign, this.account.leverage);
    let reason: ExitReason = "liquidation";
    if (position.stop !== null && sign * (position.stop - stop) > 0) [stop, reason] = [position.stop, "stop"];
    if (trail && trail.stop !== null && sign * (trail.stop - stop) > 0) [stop, reason] = [trail.stop, "trailing_stop"];
    const stopPrice = stopFill(bar, sign, stop);
    while (position.targets.length > 0 && position.openQuantity > 0) {
      const { price: level, rule } = position.targets[0];
      const price = targetFill(bar, sign, level);
      if (price === undefined || (stopPrice !== undefined && this.isStopFirst(bar, sign, stop, level))) break;
      const { closeFraction = 1, basis, moveStopToEntry } = this.strategy.protection?.targets?.[rule] ?? {};
      const wanted = closeFraction * (basis === "remaining" ? position.openQuantity : position.quantity);
      const quantity = wanted >= position.openQuantity ? wanted : roundDown(wanted, this.execution.quantityStep);
      if (quantity > 0) this.closePart(position, quantity, price, "target", role);
      position.targets.shift();
      if (moveStopToEntry) position.stop = position.entryPrice;
    }
    if (position.openQuantity === 0) return;
    if (stopPrice !== undefined) this.closePart(position, position.openQuantity, stopPrice, reason, role);
    const best = sign > 0 ? bar.high : bar.low;
    if (trail && reaches(sign * best, sign * trail.activatesAt)) {
      const isFraction = this.strategy.protection?.trailing?.distance.kind === "fraction";
      const level = best - sign * trail.distance * (isFraction ? best : 1);
      if (trail.stop === null || sign * (level - trail.stop) > 0) trail.stop = level;
    }
  }

  private isStopFirst(bar: Bar, sign: Sign, stop: number, target: number): boolean {
    const parts = this.finer && barsBetween(this.finer, bar.time, bar.time + this.barMs);
    for (let i = 0; parts && i < parts.time.length; i++) {
      const part = barAt(parts, i);
      const hitsStop = stopFill(part, sign, stop) !== undefined;
      if (hitsStop !== (targetFill(part, sign, target) !== undefined)) return hitsStop;
      if (hitsStop) return stopGoesFirst(part, sign, stop, target, this.execution.ambiguity);
    }
    return stopGoesFirst(bar, sign, stop, target, this.execution.ambiguity);
  }

  private placeTargets(targets: Target[], sign: Sign, price: number, stopDistance: number): Position["targets"] {
    return targets
      .map(({ distance }, rule) => ({ price: price + sign * this.measure(distance, price, stopDistance), rule }))
      .filter((target) => Number.isFinite(target.price) && sign * (target.price - price) > 0)
      .sort((a, b) => sign * (a.price - b.price));
  }

  private placeTrail(gap: Distance, activation: Distance | undefined, sign: Sign, price: number): Position["trail"] {
    const distance = this.read(gap.value);
    const lead = activation ? this.measure(activation, price) : 0;
    if (!(distance > 0 && Number.isFinite(distance + lead))) return null;
    return {
      distance,
      activatesAt: price + sign * lead,
      stop: lead > 0 ? null : price - sign * this.measure(gap, price),
    };
  }

  private closePart(
    position: Position,
    quantity: number,
    level: number,
    reason: ExitReason,
    role?: OrderRole,
    label?: string,
  ): void {
    const isExact = reason === "liquidation" || (reason === "target" && !this.execution.slipTargets);
    const price = isExact ? level : this.slipped(level, position.sign > 0 ? -1 : 1);
    this.account.reduce(position, quantity, { bar: this.bar, timeMs: this.timeMs, price, role, reason, label });
  }

  private slipped(price: number, side: Sign): number {
    return this.execution.slippage ? slip(price, side, this.measure(this.execution.slippage, price)) : price;
  }

  private measure({ kind, value }: Target["distance"], price: number, stopDistance = 0): number {
    return this.read(value) * (kind === "fraction" ? price : kind === "risk" ? stopDistance : 1);
  }

  private read(expression: Expression): number {
    return typeof expression === "number" ? expression : (this.lines.get(expression)?.[this.signalIndex] ?? Number.NaN);
  }

  private report(cause: Adjustment["cause"], wantedQuantity: number, quantity: number): false {
    const outcome = quantity > 0 ? "reduced" : "skipped";
    if (this.noticeCount++ < MAX_NOTICES)
      this.notices.push({ timeMs: this.timeMs, outcome, cause, wantedQuantity, quantity });
    return false;
  }
}
