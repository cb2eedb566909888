// In a seeded world, what makes a request's ids the same in every run.
import { sql } from "kysely";
import type { Runtime } from "../runtime/context.ts";
import { type IdStream, idsOf } from "../runtime/ids.ts";
import type { Incoming } from "./messages.ts";

/** Reads between two writes. A bot that only ever reads makes it start afresh when it is full. */
const MAX_COUNTED_READS = 10_000;

interface Reads {
  since: string;
  counts: Map<string, number>;
}

const readsOf: WeakMap<Runtime, Reads> = new WeakMap();

/**
 * A write is known by its number. A read is known by the last write, its own address and how often that was read since,
 * so polling a job for longer in one run than in another changes no other request's ids.
 */
export async function timeAndIdsOf(
  runtime: Runtime,
  api: string,
  incoming: Incoming,
): Promise<{ now: Date; ids?: IdStream }> {
  if (runtime.seed === null) return { now: await runtime.clock.now() };
  const isRead = incoming.method === "GET" || incoming.method === "HEAD";
  const { now, value: number } = await runtime.clock.readWith(
    isRead
      ? sql<number>`select case when is_called then last_value else 0 end from write_requests`
      : sql<number>`select nextval('write_requests')`,
  );
  if (!isRead) return { now, ids: idsOf(runtime, `write ${number}`) };

  const since = `${number} ${runtime.gate.closings}`;
  const known = readsOf.get(runtime);
  const reads = known?.since === since && known.counts.size < MAX_COUNTED_READS ? known : { since, counts: new Map() };
  const address = `${api}${incoming.path}?${incoming.query}`.slice(0, 300);
  reads.counts.set(address, (reads.counts.get(address) ?? 0) + 1);
  readsOf.set(runtime, reads);
  return { now, ids: idsOf(runtime, `read ${number} ${address} ${reads.counts.get(address)}`) };
}
