import type { Schemas } from "../../../generated/journal/handlers.ts";
import type { HandlerContext } from "../../http/handler.ts";
import { tierOf } from "../../runtime/identity/users.ts";
import { timestamp } from "../../runtime/time/timestamp.ts";

/** What every journal handler gets. The console calls with a login token, which has every scope. */
export type JournalContext = HandlerContext<"key" | "session">;

export interface Envelope<Data, Meta = Schemas["Meta"]> {
  ok: true;
  data: Data;
  meta: Meta;
}

export interface PageQuery {
  limit: number;
  offset: number;
}

type Page<Name extends string, Row> = Envelope<
  Record<Name, Row[]> & { count: number; total_count: number; has_more: boolean },
  Schemas["OffsetMeta"]
>;

export function audit(row: { created_at: Date; updated_at: Date }): { created_at: string; updated_at: string } {
  return { created_at: timestamp(row.created_at), updated_at: timestamp(row.updated_at) };
}

export function numberOrNull(decimal: string | null): number | null {
  return decimal === null ? null : Number(decimal);
}

export function metaOf({ requestId, rate, caller }: JournalContext): Schemas["Meta"] {
  const key = rate.find(({ name }) => name === "key");
  const user = rate.find(({ name }) => name === "user");
  return {
    request_id: requestId,
    rate_limit: {
      tier: tierOf(caller.user, "journal"),
      limit: key?.limit ?? null,
      remaining: key?.remaining ?? null,
      reset_at: key ? timestamp(key.resetAt) : null,
      user_ceiling: user?.limit ?? null,
      user_remaining: user?.remaining ?? null,
    },
  };
}

export function envelope<Data>(context: JournalContext, data: Data): Envelope<Data> {
  return { ok: true, data, meta: metaOf(context) };
}

/** A page that the database has cut. The vendor does not say where the counts go, so they go in both places. */
export function pageEnvelope<Name extends string, Row>(
  context: JournalContext,
  name: Name,
  rows: Row[],
  { offset, total }: { offset: number; total: number },
): Page<Name, Row> {
  const counts = { total_count: total, has_more: offset + rows.length < total };
  // A computed key widens to `string`.
  const list = { [name]: rows } as Record<Name, Row[]>;
  return { ok: true, data: { ...list, count: rows.length, ...counts }, meta: { ...metaOf(context), ...counts } };
}

/** A page of a list that is short enough to load whole. */
export function listEnvelope<Name extends string, Row>(
  context: JournalContext,
  name: Name,
  rows: readonly Row[],
  { limit, offset }: PageQuery,
): Page<Name, Row> {
  return pageEnvelope(context, name, rows.slice(offset, offset + limit), { offset, total: rows.length });
}
