// How an imported trade is known again. Keys and digests are stored, so the way they are made never changes.
import { createHash } from "node:crypto";
import type { WholeTrade } from "../../../trading/statements/statement.ts";
import type { JournalTrade } from "./journal-trade.ts";

/** Starts the `origin_key` of every imported trade. */
export const ORIGIN = "import:";
/** Starts the key of a trade that was matched from fills. Its first fill's number follows. */
export const FILL_KEY = "fill:";
/** Starts the key of a trade that a row gave whole. A hash of its identity follows. */
export const ROW_KEY = "row:";

function hash(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

export function fillKey({ number }: { number: number }): string {
  return `${FILL_KEY}${number}`;
}

/** Equal identities get different keys, by their order. */
export function rowKeys(identities: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return identities.map((identity) => {
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `${ROW_KEY}${hash(`${identity}#${occurrence}`)}`;
  });
}

/** The keys that version 0.1 gave these rows. Empty when they are the same as now. */
export function formerRowKeys(trades: readonly WholeTrade<unknown>[]): string[] {
  const differs = trades.some(({ identity, formerIdentity = identity }) => formerIdentity !== identity);
  return differs ? rowKeys(trades.map(({ identity, formerIdentity = identity }) => formerIdentity)) : [];
}

/** Of what the broker decides. When a later import gives another, the trade is corrected. */
export function digestOf({
  trade_date,
  direction,
  multiplier,
  gross_pnl,
  fees,
  executions = [],
}: JournalTrade): string {
  const fills = executions.map(
    (fill) => `${Number(fill.quantity)}@${Number(fill.price)}@${fill.execution_time?.getTime()}`,
  );
  return hash([trade_date.getTime(), direction, multiplier, gross_pnl, fees, ...fills].join("|"));
}
