import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import { setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { MINUTE_MS } from "../../../trading/bars.ts";
import { type Attempt, sendEvent } from "./send.ts";

interface Delivery {
  deliveryId: string;
  /** The workspace's owner, whose deliveries go one at a time. */
  ownerId: string;
  /** Counts from 1. */
  attempt: number;
}

/** After each failed try. Nine waits make ten tries. */
const RETRY_MINUTES: readonly number[] = [1, 5, 15, 60, 360, 1440, 1440, 1440, 1440];

async function queueAttempt(context: Context, delivery: Delivery): Promise<void> {
  await enqueue(context, deliveryJob, delivery, { userId: null, serial: `webhooks:${delivery.ownerId}` });
}

export const retryTimer: Timer<Delivery> = {
  kind: "research.webhookRetry",
  fire: (delivery, context) => queueAttempt(context, delivery),
};

export const deliveryJob: Job<Delivery, Attempt> = {
  kind: "research.webhook",
  lane: "outbound",
  async run({ deliveryId }, { db, runtime }): Promise<Attempt> {
    const row = await db
      .selectFrom("research_deliveries as d")
      .innerJoin("research_endpoints as p", "p.id", "d.endpoint_id")
      .innerJoin("research_events as e", "e.id", "d.event_id")
      .select(["p.url", "p.secret", "e.payload"])
      .where("d.id", "=", deliveryId)
      .where("p.status", "=", "active")
      .executeTakeFirst();
    if (!row) return { status: null, error: "The endpoint is no longer active.", isRetryable: false };
    return sendEvent(runtime.settings, row, row.payload, deliveryId);
  },
  hasTimedOut: (attempt): boolean => attempt.hasTimedOut ?? false,
  async settle(outcome, delivery, { db, now }): Promise<void> {
    const { deliveryId, attempt } = delivery;
    const { status, error, isRetryable }: Attempt =
      outcome.status === "succeeded" ? outcome.result : { status: null, error: outcome.error, isRetryable: true };
    const waitMinutes = isRetryable ? RETRY_MINUTES.at(attempt - 1) : undefined;
    const retryAt = waitMinutes ? new Date(now.getTime() + waitMinutes * MINUTE_MS) : null;
    const state = error === null ? "delivered" : retryAt ? "pending" : "failed";
    await db
      .updateTable("research_deliveries")
      .set({ status: state, attempts: attempt, response_status: status, error, next_attempt_at: retryAt })
      .where("id", "=", deliveryId)
      .execute();
    if (retryAt)
      await setTimer(db, retryTimer, deliveryId, retryAt, { ...delivery, attempt: attempt + 1 }, delivery.ownerId);
  },
};

/** One for each of the workspace's active endpoints. */
export async function queueDeliveries(context: Context, workspaceId: string, eventId: string): Promise<void> {
  const { rows } = await sql<{ id: string; owner_id: string }>`
    insert into research_deliveries (endpoint_id, event_id, status, next_attempt_at)
    select id, ${eventId}, 'pending', ${context.now} from research_endpoints
    where workspace_id = ${workspaceId} and status = 'active'
    returning id, (select owner_id from research_workspaces where id = ${workspaceId})`.execute(context.db);
  for (const row of rows) await queueAttempt(context, { deliveryId: row.id, ownerId: row.owner_id, attempt: 1 });
}
