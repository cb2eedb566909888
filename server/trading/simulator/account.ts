import { feeOn } from "../costs.ts";
import type { Valuation } from "../strategy/evaluator.ts";
import type { StateField } from "../strategy/expression.ts";
import { DEFAULT_CASH, type FeeTier, type OrderRole, type Strategy } from "../strategy/form.ts";
import type { ExitReason, Position, SimulationState, Trade } from "./state.ts";

/** What is left of a position below this share of it is rounding. */
const DUST = 1e-9;
const IN_DOLLARS: Valuation = { pointValue: 1, marginRate: 1, currency: "USD" };

/** Where and why a position is reduced. */
export interface Closing {
  bar: number;
  timeMs: number;
  price: number;
  role: OrderRole | undefined;
  reason: ExitReason;
  label?: string;
}

/** The books. Each position has its own margin; open positions are all on one side. */
export class Account {
  readonly state: SimulationState;
  readonly startingCash: number;
  readonly leverage: number;
  readonly closed: Trade[] = [];
  readonly valuation: Valuation;
  /** What the quote currency is worth just now, where another symbol says so. */
  rate = 1;
  /** Of the open positions, as quantities and prices; both are negative for shorts. */
  netQuantity = 0;
  netCost = 0;
  /** What the open positions tie up, before leverage. */
  openCost = 0;
  private readonly strategy: Strategy;
  private readonly tiers: FeeTier[];

  constructor(strategy: Strategy, state: SimulationState, valuation: Valuation = IN_DOLLARS) {
    const fees = strategy.execution?.fees ?? 0;
    this.strategy = strategy;
    this.state = state;
    this.valuation = valuation;
    this.startingCash = strategy.account?.cash ?? DEFAULT_CASH;
    this.leverage = strategy.account?.leverage ?? 1;
    this.tiers =
      typeof fees === "number"
        ? [{ fromNotional: 0, maker: fees, taker: fees }]
        : fees.toSorted((a, b) => a.fromNotional - b.fromNotional);
    this.addUp();
  }

  /** The money that one unit gains when the price rises by 1. */
  unitValueAt(price: number): number {
    const { pointValue, rates } = this.valuation;
    return rates === "inverse" ? pointValue / price : pointValue * this.rate;
  }

  get usedMargin(): number {
    return this.openCost / this.leverage;
  }

  get available(): number {
    return this.state.balance - this.usedMargin;
  }

  equityAt(price: number): number {
    const unitValue = this.unitValueAt(price);
    return this.state.balance - this.netCost * unitValue + this.netQuantity * unitValue * price;
  }

  exposureAt(price: number): number {
    return Math.abs(this.netQuantity) * price * this.unitValueAt(price);
  }

  feeRate(role: OrderRole | undefined): number {
    let rate = 0;
    for (const tier of this.tiers) {
      if (tier.fromNotional <= this.state.tradedNotional) rate = role === "maker" ? tier.maker : tier.taker;
    }
    return rate;
  }

  open(position: Position): void {
    const { state } = this;
    state.balance -= position.entryFee;
    state.tradedNotional += position.quantity * position.entryPrice * this.unitValueAt(position.entryPrice);
    state.positions.push(position);
    state.entries++;
    state.entriesToday++;
    state.lastEntry = { bar: position.entryBar, price: position.entryPrice };
    this.blockUntil(position.entryBar + (this.strategy.limits?.cooldownBars ?? 0));
    this.addUp();
  }

  reduce(position: Position, wanted: number, at: Closing): void {
    const { state } = this;
    const { price, timeMs, reason, label } = at;
    const quantity = wanted >= position.openQuantity - DUST * position.quantity ? position.openQuantity : wanted;
    const unitValue = this.unitValueAt(price);
    const fee = feeOn(quantity, price, unitValue, this.feeRate(at.role));
    const gain = position.sign * quantity * (price - position.entryPrice) * unitValue - fee;
    const pnl = gain - (position.entryFee * quantity) / position.quantity;
    const exit = { timeMs, price, quantity, fee, pnl, reason, label };
    position.exits = position.exits.length === 0 ? [exit] : [...position.exits, exit];
    position.openQuantity -= quantity;
    state.balance += gain;
    state.tradedNotional += quantity * price * unitValue;
    if (position.openQuantity === 0) this.settle(position, at);
    this.addUp();
  }

  read(field: StateField, bar: number, price: number): number {
    return stateFields[field](this, this.state, bar, price) ?? Number.NaN;
  }

  private settle(position: Position, { bar, timeMs, price, reason }: Closing): void {
    const { state } = this;
    const { id, side, label, entryBar, entryMs, entryPrice, entryFee, quantity, marginPerPoint, exits } = position;
    let exitPrice = 0;
    let fees = entryFee;
    let pnl = 0;
    for (const exit of exits) {
      exitPrice += exit.price * (exit.quantity / quantity);
      fees += exit.fee;
      pnl += exit.pnl;
    }
    // biome-ignore format: one row of the trade list
    this.closed.push({
      id, side, label, entryBar, entryMs, entryPrice, entryFee, quantity, marginPerPoint, exits,
      exitBar: bar, exitMs: timeMs, exitPrice, reason, fees, pnl,
      stop: position.stop, target: position.targets[0]?.price ?? null, balance: state.balance,
    });
    state.positions = state.positions.length === 1 ? [] : state.positions.filter((other) => other !== position);
    if (state.positions.length === 0) state.ruleFills = {};
    state.trades++;
    state.streak = pnl > 0 ? Math.max(state.streak, 0) + 1 : pnl < 0 ? Math.min(state.streak, 0) - 1 : 0;
    state.lastExit = { bar, price, pnl };
    this.blockUntil(bar + (this.strategy.limits?.cooldownBars ?? 0));
    if (pnl < 0) this.countLoss(bar);
  }

  private countLoss(bar: number): void {
    const blocks = this.strategy.limits?.lossBlocks;
    if (!blocks) return;
    const within = (bars: number): number[] => this.state.lossBars.filter((lost) => bar - lost < bars);
    this.state.lossBars = [...within(Math.max(...blocks.map((block) => block.windowBars))), bar];
    for (const { losses, windowBars } of blocks)
      if (within(windowBars).length >= losses) this.blockUntil(bar + windowBars);
  }

  private blockUntil(bar: number): void {
    if (bar > this.state.blockedUntilBar) this.state.blockedUntilBar = bar;
  }

  private addUp(): void {
    this.netQuantity = 0;
    this.netCost = 0;
    this.openCost = 0;
    for (const { sign, openQuantity, entryPrice, marginPerPoint = 1 } of this.state.positions) {
      this.openCost += openQuantity * entryPrice * marginPerPoint;
      this.netQuantity += sign * openQuantity;
      this.netCost += sign * openQuantity * entryPrice;
    }
  }
}

type Reading = (account: Account, state: SimulationState, bar: number, price: number) => number | null | undefined;

const stateFields: Record<StateField, Reading> = {
  position_count: (_, state) => state.positions.length,
  position_quantity: (account) => account.netQuantity,
  position_average_price: (account) => account.netCost / account.netQuantity,
  unrealized_pnl: (account, _, __, price) =>
    (account.netQuantity * price - account.netCost) * account.unitValueAt(price),
  realized_pnl: (account, state) => state.balance - account.startingCash,
  position_realized_pnl: (_, state) =>
    state.positions.flatMap((held) => held.exits).reduce((sum, exit) => sum + exit.pnl, 0),
  bars_since_entry: (_, { positions, lastEntry }, bar) =>
    positions.length > 0 && lastEntry ? bar - lastEntry.bar : null,
  bars_since_exit: (_, { lastExit }, bar) => lastExit && bar - lastExit.bar,
  balance: (_, state) => state.balance,
  equity: (_, state) => state.equity,
  gross_exposure: (account, _, __, price) => account.exposureAt(price),
  used_margin: (account) => account.usedMargin,
  available: (account) => account.available,
  margin_use: (account, state) => account.usedMargin / state.equity,
  drawdown: (_, state) => 1 - state.equity / state.peakEquity,
  max_drawdown: (_, state) => state.maxDrawdown,
  trades_total: (_, state) => state.trades,
  entries_today: (_, state) => state.entriesToday,
  win_streak: (_, state) => Math.max(0, state.streak),
  loss_streak: (_, state) => Math.max(0, -state.streak),
  last_trade_pnl: (_, state) => state.lastExit?.pnl,
  last_entry_price: (_, state) => state.lastEntry?.price,
  last_exit_price: (_, state) => state.lastExit?.price,
};
