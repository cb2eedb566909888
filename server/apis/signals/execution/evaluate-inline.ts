// One step of a strategy that is not stored. Its caller acts on the reply at once, so a signal fills at its own close.

import type { Schemas } from "../../../../generated/signals/handlers.ts";
import { stepOwnerOf } from "../../../http/subject.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { checkBacktest, loadMarketData } from "../../../trading/backtests.ts";
import { TIMEFRAME_MS } from "../../../trading/bars.ts";
import { compileRules } from "../../../trading/languages/rules/compile.ts";
import { recentBars } from "../../../trading/market/load.ts";
import { advanceCostMs, advanceTask, withoutNews } from "../../../trading/paper/advance.ts";
import { runStep } from "../../../trading/paper/budget.ts";
import { readInlineStrategy } from "../rules-text.ts";
import { findAsset, type SignalsContext } from "../vocabulary.ts";
import { fromState, presentHeld, restingOrder, toState } from "./held-account.ts";
import { listFills, type Naming } from "./orders.ts";

const MAX_BARS_BEHIND = 10_000;

export async function evaluateInline(
  context: SignalsContext,
  { execution_state: account = {}, ...given }: Schemas["InlineStrategy"],
  sent?: Schemas["HeldPosition"][],
): Promise<{ evaluation: Schemas["AnyEvaluation"]; series: string }> {
  const { asset, name = null } = given;
  const rules = readInlineStrategy(given, "strategy", context.runtime.settings);
  const { strategy: compiled, timeframe } = compileRules(rules, rules.config);
  const strategy = { ...compiled, execution: { ...compiled.execution, fillAt: "close" as const } };
  const listing = await findAsset(context, asset);
  const held = (sent ?? []).filter(({ open = true }) => open);
  for (const other of new Set(held.map((position) => position.asset ?? asset))) {
    if (other === asset || (await findAsset(context, other)).symbol === listing.symbol) continue;
    throw invalidField("open_positions", `must all be in ${asset}, and one is in ${other}`);
  }

  const barMs = TIMEFRAME_MS[timeframe];
  const latest = await recentBars(context, listing, timeframe, 1);
  if (latest.time.length === 0) throw new Failure("invalid", `${listing.symbol} has no closed ${timeframe} bar yet.`);
  const [[latestMs], [price]] = [latest.time, latest.close];
  // With no memory, a position from the latest bar shows that this bar has been read.
  const afterEntries = held.map(({ entry_timestamp: at }) => (at ? Date.parse(at) + 1 || 0 : 0));
  const fromMs = account.memory?.next_bar_ms ?? Math.min(latestMs + 1, Math.max(latestMs, ...afterEntries));
  if (fromMs < latestMs - MAX_BARS_BEHIND * barMs) {
    throw invalidField("strategy.execution_state.memory", `is more than ${MAX_BARS_BEHIND} bars old; leave it out`);
  }
  const request = { strategy, listing, timeframe, fromMs: Math.min(fromMs, latestMs) };
  await checkBacktest(context, request);
  const data = await loadMarketData(context, request);
  const state = toState({ cash_balance: rules.config.initial_balance, ...account }, held, {
    fromMs,
    barMs,
    valuation: data.valuation,
  });
  const input = { strategy, data, state, fromMs, closedBars: data.bars.time.length };
  const after =
    withoutNews(input) ??
    (await runStep(advanceTask, input, { ...stepOwnerOf(context), costMs: advanceCostMs(input) }));

  const naming: Naming = {
    asset,
    positionId: ({ id, entryMs }) => held[id - 1]?.id ?? `${asset}-${entryMs}`,
    orderId: ({ id }, type) => held[id - 1] && restingOrder(held[id - 1], type)?.order_id,
  };
  const { positions } = after.state;
  const opened = [...after.trades, ...positions].filter(({ id }) => id > held.length);
  const evaluation = {
    success: true,
    strategy_id: null,
    strategy_name: name,
    asset,
    current_price: price,
    timestamp: timestamp(context.now),
    execution_state: fromState(after.state, after.nextBarMs, price, data.valuation),
    new_orders: listFills(naming, { opened, closed: after.trades }, "close"),
    open_positions: positions.map((position) => presentHeld(naming, position)),
    message:
      !sent && account.num_open_positions ? "open_positions was not sent, so no open position was watched." : undefined,
  };
  return { evaluation, series: `${listing.symbol} ${timeframe}` };
}
