import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { newId } from "../../../runtime/ids.ts";
import type { Source } from "../../../trading/market/listing.ts";
import type { MonitorRow } from "../tables.ts";
import { queueDeliveries } from "../webhooks/delivery.ts";

export const EVENT_TYPE = "strategy.condition.satisfied";

type Watcher = Pick<
  MonitorRow,
  "id" | "version_id" | "strategy_hash" | "symbol" | "timeframe" | "condition_role" | "trigger_policy"
>;

interface BarTimes {
  openMs: number;
  closeMs: number;
}

export function describeEvent(
  monitor: Watcher,
  bar: BarTimes,
  source: Source,
  context: Context,
): Schemas["EventPayload"] {
  const { symbol, timeframe } = monitor;
  return {
    id: newId(context),
    type: EVENT_TYPE,
    createdAt: context.now.toISOString(),
    monitor: { id: monitor.id, triggerPolicy: monitor.trigger_policy },
    strategy: { versionId: monitor.version_id, hash: monitor.strategy_hash },
    condition: { role: monitor.condition_role },
    market: { symbol, timeframe, barOpenTs: bar.openMs, barCloseTs: bar.closeMs, source },
    evaluation: { mode: "closed_bar" },
  };
}

/** Only timers record events, one at a time, so `seq` is also the order of commit and a cursor misses none. */
export async function recordEvent(context: Context, monitor: MonitorRow, bar: BarTimes, source: Source): Promise<void> {
  const payload = describeEvent(monitor, bar, source, context);
  await context.db
    .insertInto("research_events")
    .values({
      id: payload.id,
      workspace_id: monitor.workspace_id,
      monitor_id: monitor.id,
      payload: JSON.stringify(payload),
    })
    .execute();
  await queueDeliveries(context, monitor.workspace_id, payload.id);
}
