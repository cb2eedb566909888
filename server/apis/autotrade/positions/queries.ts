import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { countIn, positionsOf } from "../../../trading/exchange/queries.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { type Page, type Paging, pageOfRows } from "../paging.ts";
import type { Wallet } from "../tables.ts";

const STATUSES: Record<Schemas["PositionStatus"], Position["status"]> = {
  pending: "pending",
  active: "open",
  not_active: "closed",
};

export function byMint(positions: readonly Position[]): Position[] {
  return positions.toSorted((a, b) => (a.asset < b.asset ? -1 : 1));
}

/** Pending and active ones. A wallet has at most one for each token. */
export async function openPositions(db: Db, wallet: Wallet): Promise<Position[]> {
  return byMint(await positionsOf(db, wallet.id).where("status", "<>", "closed").execute());
}

export function requirePosition(db: Db, wallet: Pick<Wallet, "id">, id: string): Promise<Position> {
  const named = positionsOf(db, wallet.id).where("id", "=", id);
  return named.executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such position."));
}

export async function pageOfPositions(
  db: Db,
  wallet: Wallet,
  query: Paging & { status?: Schemas["PositionStatus"] },
): Promise<Page<Position>> {
  const filter = { status: query.status && STATUSES[query.status] };
  const matching = positionsOf(db, wallet.id).where((row) => row.and(filter));
  return pageOfRows(matching.orderBy("seq", "desc"), query, await countIn(db, wallet.id, "positions", filter));
}
