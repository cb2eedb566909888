import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import type { GroupRow, MemberRow } from "../copy-groups/queries.ts";
import { checkKnown } from "../ownership.ts";
import { MAX_AMOUNT } from "../tables.ts";

interface Amounts {
  quantity: string | null;
  gross_pnl: string;
  fees: string;
  net_pnl: string;
}

/** The members that a trade in `origin`'s account may be copied to. */
export function targetsOf(
  group: GroupRow,
  members: MemberRow[],
  origin: MemberRow,
  request: Schemas["CopyRequest"],
): MemberRow[] {
  if (!group.is_active) throw new Failure("conflict", "The copy group is not active.");
  if (group.copy_mode === "master" && (group.master_account_id ?? origin.account_id) !== origin.account_id) {
    throw new Failure("conflict", `The group copies only trades of its master, account ${group.master_account_id}.`);
  }
  if (group.copy_mode === "manual" && !request.account_ids) {
    throw invalidField("account_ids", "is required, because the group is in manual mode");
  }
  const others = members.filter(
    (member) => member.copy_group_id === group.id && member !== origin && !member.is_archived,
  );
  const otherIds = others.map(({ account_id }) => account_id);
  const { account_ids = otherIds } = request;
  checkKnown("unknown_account_ids", account_ids, otherIds, "other unarchived members of the group");
  const targets = others.filter(({ account_id }) => account_ids.includes(account_id));
  const foreign = targets.find(({ currency }) => currency !== origin.currency);
  if (!foreign) return targets;
  throw invalidField("account_ids", `must leave out account ${foreign.account_id}, which is not in ${origin.currency}`);
}

export function scaled(amount: string, ratio: Exact): string {
  const product = ratio.times(amount);
  if (product.abs().lte(MAX_AMOUNT)) return product.toFixed(8);
  throw new Failure("invalid", "A copy's size or P&L would exceed 10^15. Lower the member's quantity_multiplier.");
}

/** A copy's size and money. Fees that do not scale change its net P&L by the difference. */
export function scaleAmounts(source: Amounts, ratio: Exact, scalesFees: boolean): Amounts {
  const scaledFees = scaled(source.fees, ratio);
  const fees = scalesFees ? scaledFees : source.fees;
  return {
    quantity: source.quantity && scaled(source.quantity, ratio),
    gross_pnl: scaled(source.gross_pnl, ratio),
    fees,
    net_pnl: new Exact(scaled(source.net_pnl, ratio)).plus(scaledFees).minus(fees).toFixed(8),
  };
}
