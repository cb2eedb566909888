import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import type { Exact } from "../../../trading/exact.ts";
import { type PastState, statesAt } from "../../../trading/exchange/history.ts";
import { type Holding, maintenanceOf, marginOf } from "../../../trading/exchange/margin.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { stockCalendar } from "../calendar/hours.ts";
import { decimal, dollars } from "../figures.ts";
import { accountOf } from "../venue.ts";
import { type ActivityQuery, findActivities } from "./activities.ts";
import { configurationOf, configure } from "./configuration.ts";
import { lastBellMs, windowsOf } from "./windows.ts";

/** What the equity would have been with today's deposits, so that only trading makes two such figures differ. */
function comparable({ equity, depositedSince }: PastState): Exact {
  return equity.plus(depositedSince);
}

export const getAccount: Handlers["getAccount"] = (_input, context) =>
  withBook(context, accountOf(context), async (book) => {
    const margin = await marginOf(book);
    const bellMs = lastBellMs(await stockCalendar(context), context.now.getTime());
    const lastHoldings: Holding[] = [];
    const [last] = await statesAt(book, [bellMs], (holding) => lastHoldings.push(holding));
    const { id } = book.account;
    const buyingPower = dollars(margin.excess.times(margin.multiplier));
    const body: Schemas["Account"] = {
      id,
      account_number: `PA${id.replaceAll("-", "").slice(0, 10).toUpperCase()}`,
      status: "ACTIVE",
      crypto_status: "ACTIVE",
      currency: "USD",
      cash: dollars(margin.cash),
      equity: dollars(margin.equity),
      portfolio_value: dollars(margin.equity),
      last_equity: dollars(comparable(last)),
      balance_asof: utcDay(bellMs),
      long_market_value: dollars(margin.longValue),
      short_market_value: dollars(margin.shortValue),
      position_market_value: dollars(margin.longValue.minus(margin.shortValue)),
      multiplier: String(margin.multiplier),
      buying_power: buyingPower,
      regt_buying_power: buyingPower,
      non_marginable_buying_power: dollars(margin.excess),
      daytrading_buying_power: "0",
      initial_margin: dollars(margin.initial),
      maintenance_margin: dollars(margin.maintenance),
      last_maintenance_margin: dollars(maintenanceOf(lastHoldings)),
      sma: "0",
      accrued_fees: "0",
      daytrade_count: 0,
      pattern_day_trader: false,
      shorting_enabled: margin.mayShort,
      trade_suspended_by_user: (await configurationOf(book)).suspend_trade,
      trading_blocked: false,
      transfers_blocked: false,
      account_blocked: false,
      options_trading_level: 0,
      created_at: context.caller.user.createdAt.toISOString(),
    };
    return { status: 200, body };
  });

export const getConfiguration: Handlers["getConfiguration"] = async (_input, context) => ({
  status: 200,
  body: await withBook(context, accountOf(context), configurationOf),
});

export const updateConfiguration: Handlers["updateConfiguration"] = async ({ body }, context) => ({
  status: 200,
  body: await withBook(context, accountOf(context), (book) => configure(book, body)),
});

async function activitiesOf(
  context: HandlerContext<"key">,
  types: string[] | undefined,
  query: ActivityQuery,
): Promise<Schemas["Activities"]> {
  // The first look at an account opens it, which is its first activity.
  await withBook(context, accountOf(context), async () => undefined);
  return findActivities(context.db, context.caller.user.id, types, query);
}

export const listActivities: Handlers["listActivities"] = async ({ query }, context) => ({
  status: 200,
  body: await activitiesOf(context, query.activity_types?.split(","), query),
});

export const listActivitiesOfType: Handlers["listActivitiesOfType"] = async ({ params, query }, context) => ({
  status: 200,
  body: await activitiesOf(context, [params.activity_type], query),
});

export const getPortfolioHistory: Handlers["getPortfolioHistory"] = async ({ query }, context) => {
  const hours = query.intraday_reporting ?? (query.extended_hours ? "extended_hours" : "market_hours");
  const span = { ...query, start: query.start ?? query.date_start, end: query.end ?? query.date_end, hours };
  const [calendar, nowMs] = [await stockCalendar(context), context.now.getTime()];
  const { timeframe, windows } = windowsOf(span, calendar, context.caller.user.createdAt.getTime(), nowMs);
  const resetsDaily = timeframe !== "1D" && query.pnl_reset === "per_day";
  const startsAtOnce = hours === "continuous" && timeframe !== "1D" && !resetsDaily;
  const baseMs = (startsAtOnce ? windows[0]?.opensMs : windows[0]?.lastBellMs) ?? lastBellMs(calendar, nowMs);
  const edges = windows.flatMap((window) => (resetsDaily ? [window.lastBellMs, window.closesMs] : window.closesMs));
  const timesMs = [...new Set([baseMs, ...edges])].sort((a, b) => a - b);
  const states = await withBook(context, accountOf(context), (book) => statesAt(book, timesMs));
  const indexes = new Map(timesMs.map((timeMs, index) => [timeMs, index]));
  const stateAt = (timeMs: number): PastState => states[indexes.get(timeMs) ?? 0];

  const points = windows.map((window, index) => {
    const state = stateAt(window.closesMs);
    const profit = comparable(state).minus(comparable(stateAt(resetsDaily ? window.lastBellMs : baseMs)));
    const deposited = stateAt(windows[index - 1]?.closesMs ?? baseMs).depositedSince.minus(state.depositedSince);
    return { equity: state.equity, profit, capital: state.equity.minus(profit), deposited };
  });
  const cents = (amount: Exact): number => Number(dollars(amount));
  const wantsCashflow = /\b(ALL|JNLC)\b/i.test(query.cashflow_types ?? "");
  const body: Schemas["PortfolioHistory"] = {
    timestamp: windows.map(({ opensMs }) => opensMs / 1000),
    equity: points.map(({ equity }) => cents(equity)),
    profit_loss: points.map(({ profit }) => cents(profit)),
    profit_loss_pct: points.map(({ profit, capital }) => (capital.gt(0) ? Number(decimal(profit.div(capital))) : null)),
    base_value: cents(stateAt(baseMs).equity),
    base_value_asof: utcDay(baseMs),
    timeframe,
    ...(wantsCashflow && { cashflow: { JNLC: points.map(({ deposited }) => cents(deposited)) } }),
  };
  return { status: 200, body };
};
