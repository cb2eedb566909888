import { type Bar, type Bars, barAt, DAY_MS, firstIndexFrom } from "../bars.ts";
import { liquidationPrice } from "../levels.ts";
import type { Evaluator, Signals } from "../strategy/evaluator.ts";
import { DEFAULT_CASH, type Strategy } from "../strategy/form.ts";
import { planStrategy } from "../strategy/plan.ts";
import { Account } from "./account.ts";
import { Broker } from "./broker.ts";
import { type Conditions, decide, mayEnter } from "./decide.ts";
import { initialState, type SimulationState } from "./state.ts";

function nextTrue(condition: Float64Array, from: number, to: number): number {
  let index = from;
  while (index < to && !condition[index]) index++;
  return index;
}

/** Steps a strategy through bars. A backtest runs it once; a paper run resumes it from `state`. */
export class Simulation {
  readonly state: SimulationState;
  readonly account: Account;
  readonly broker: Broker;
  /** At each bar's close, by the bar's index. */
  readonly equity: Float64Array;
  /** The index of the next bar to step. */
  index: number;
  private readonly strategy: Strategy;
  private readonly bars: Bars;
  private readonly rates: Float64Array | undefined;
  private readonly signals: Signals;
  private readonly conditions: Conditions;
  private readonly remembersState: boolean;
  /** Whether nothing can happen on a bar that has no signal and stays clear of liquidation. */
  private readonly canCoast: boolean;
  private readonly watched: { condition: Float64Array; nextIndex: number }[];

  /** `resume.fromMs` is any time after the open of the last bar stepped, up to the open of the next. */
  constructor(strategy: Strategy, evaluator: Evaluator, resume?: { state: SimulationState; fromMs: number }) {
    const plan = planStrategy(strategy);
    const { limits } = strategy;
    this.strategy = strategy;
    this.bars = evaluator.data.bars;
    this.signals = evaluator.evaluate(plan);
    this.remembersState = plan.remembersState;
    this.state = resume?.state ?? initialState(strategy.account?.cash ?? DEFAULT_CASH);
    this.account = new Account(strategy, this.state, evaluator.data.valuation);
    const { rates } = this.account.valuation;
    this.rates = rates === "inverse" ? undefined : rates;
    this.broker = new Broker(strategy, this.account, this.signals.lines, evaluator);
    this.equity = new Float64Array(this.bars.time.length);
    this.index = firstIndexFrom(this.bars, resume?.fromMs ?? evaluator.data.startMs ?? -Infinity);
    const [entries, exits] = [strategy.entries, strategy.exits ?? []].map((rules) =>
      rules.flatMap((rule) => this.signals.lines.get(rule.when) ?? []),
    );
    this.conditions = { entries, exits };
    this.watched = [...entries, ...exits].map((condition) => ({ condition, nextIndex: -1 }));
    this.canCoast = !rates && this.signals.states.length === 0 && !limits?.maxDrawdown && !limits?.maxDailyLoss;
    this.useRateAt(this.index - 1);
    this.recall();
  }

  /** Steps the bars before index `to`. */
  advance(to: number): void {
    const { state } = this;
    const isProtected = this.strategy.protection !== undefined;
    while (this.index < to) {
      if (this.canCoast && state.pending.length === 0 && !(isProtected && state.positions.length > 0)) this.coast(to);
      if (this.index < to) this.step();
    }
  }

  /** Closes what is open at the last close stepped. */
  finish(): void {
    const { state, broker } = this;
    const last = this.index - 1;
    state.pending = [];
    if (state.positions.length === 0 || last < 0) return;
    broker.moveTo(state.bars - 1, this.bars.time[last], last);
    for (const position of state.positions) broker.close(position, this.bars.close[last], "end");
    this.mark(last);
  }

  /**
   * Ends a paper run between two closes. `forming` is the next bar as far as it has come: pending orders fill at its
   * open, stops and targets apply in it, and what is left closes at its latest price, at `nowMs`.
   */
  finishWithin(forming: Bar | undefined, nowMs: number): void {
    const { state, broker, account, index } = this;
    const price = forming?.close ?? this.bars.close[index - 1];
    if (forming) {
      this.startDayOf(forming.time);
      broker.moveTo(state.bars, forming.time, index - 1);
      this.fillPending(forming.open);
      for (const position of state.positions) broker.guard(position, forming);
    }
    state.pending = [];
    if (price === undefined) return;
    broker.moveTo(forming ? state.bars : state.bars - 1, nowMs, index - 1);
    for (const position of state.positions) broker.close(position, price, "end");
    this.markAt(account.equityAt(price));
  }

  private startDayOf(timeMs: number): void {
    const { state } = this;
    const day = Math.floor(timeMs / DAY_MS);
    if (day === state.day) return;
    state.day = day;
    state.dayStartEquity = state.equity;
    state.entriesToday = 0;
  }

  /** The rate at a bar's close also serves the next bar's open. */
  private useRateAt(index: number): void {
    if (this.rates) this.account.rate = this.rates[index] || this.rates[index + 1] || this.account.rate;
  }

  private step(): void {
    const { state, broker, strategy, bars, index } = this;
    this.startDayOf(bars.time[index]);
    broker.moveTo(state.bars, bars.time[index], index - 1);
    if (state.pending.length > 0) this.fillPending(bars.open[index]);
    this.useRateAt(index);
    if (state.positions.length > 0) {
      const bar = barAt(bars, index);
      for (const position of state.positions) broker.guard(position, bar);
    }
    this.mark(index);
    if (this.signals.states.length > 0) this.publishState();
    state.bars++;
    state.pending = decide(strategy, this.account, this.conditions, index, bars.close[index]);
    if (state.positions.length > 0) state.barsInMarket++;
    if (state.pending.length > 0 && strategy.execution?.fillAt === "close") {
      broker.moveTo(state.bars - 1, bars.time[index], index);
      this.fillPending(bars.close[index]);
      this.mark(index);
    }
    this.index++;
  }

  /** The fast path: up to the next signal, only equity moves. */
  private coast(to: number): void {
    const { state, equity } = this;
    const { close, high, low } = this.bars;
    const { netQuantity, netCost, leverage } = this.account;
    const unitValue = this.account.unitValueAt(1);
    const [cash, perPoint] = [state.balance - netCost * unitValue, netQuantity * unitValue];
    let end = to;
    for (const watch of this.watched) {
      if (watch.nextIndex < this.index) watch.nextIndex = nextTrue(watch.condition, this.index, close.length);
      if (watch.nextIndex < end) end = watch.nextIndex;
    }
    const sign = netQuantity < 0 ? -1 : 1;
    const worst = sign > 0 ? low : high;
    let danger = -Infinity;
    for (const held of state.positions)
      danger = Math.max(danger, sign * liquidationPrice(held.entryPrice, held.sign, leverage));
    // A bar that comes within a float's noise of it is stepped in full.
    if (danger > -Infinity) danger += 1e-9 * Math.abs(danger);
    let peak = state.peakEquity;
    let floor = 1 - state.maxDrawdown;
    let i = this.index;
    for (; i < end && sign * worst[i] > danger; i++) {
      const value = cash + perPoint * close[i];
      equity[i] = value;
      if (value > peak) peak = value;
      else if (value < peak * floor && 1 - value / peak > state.maxDrawdown) {
        state.maxDrawdown = 1 - value / peak;
        floor = value / peak;
      }
    }
    if (i === this.index) return;
    state.equity = equity[i - 1];
    state.peakEquity = peak;
    state.bars += i - this.index;
    if (netQuantity !== 0) state.barsInMarket += i - this.index;
    this.index = i;
  }

  private fillPending(price: number): void {
    const { state, broker, strategy } = this;
    for (const order of state.pending) {
      if (order.kind === "close") {
        const position = state.positions.find(({ id }) => id === order.positionId);
        if (position) broker.close(position, price, order.reason);
        continue;
      }
      const exit = order.kind === "exit" ? strategy.exits?.[order.rule] : undefined;
      const entry = strategy.entries[order.rule];
      if (exit) broker.exit(exit, price);
      else if (!mayEnter(strategy, this.account, order.rule) || !broker.enter(entry, price)) continue;
      if ((exit ?? entry).maxTimes !== undefined && state.positions.length > 0) {
        const key = `${order.kind}.${order.rule}`;
        state.ruleFills[key] = (state.ruleFills[key] ?? 0) + 1;
      }
    }
    state.pending = [];
  }

  private mark(index: number): void {
    this.markAt(this.account.equityAt(this.bars.close[index]));
    this.equity[index] = this.state.equity;
  }

  private markAt(equity: number): void {
    const { state } = this;
    state.equity = equity;
    if (state.equity > state.peakEquity) state.peakEquity = state.equity;
    else state.maxDrawdown = Math.max(state.maxDrawdown, 1 - state.equity / state.peakEquity);
  }

  private publishState(): void {
    const { state, index } = this;
    for (const [field, line] of this.signals.states) {
      line[index] = this.account.read(field, state.bars, this.bars.close[index]);
      if (!this.remembersState) continue;
      state.history[field] ??= [];
      state.history[field].push(line[index]);
    }
    for (const fill of this.signals.liveFills) fill(index, index + 1);
  }

  /** Brings the expressions that read the account up to the bar at which this simulation starts. */
  private recall(): void {
    const { state, index } = this;
    for (const [field, line] of index > 0 && state.bars > 0 ? this.signals.states : []) {
      const latest = this.account.read(field, state.bars - 1, this.bars.close[index - 1]);
      const past = (state.history[field] ?? [latest]).slice(-index).map((value) => value ?? Number.NaN);
      line.set(past, index - past.length);
    }
    for (const fill of this.signals.liveFills) fill(0, index);
  }
}
