import { invalidField } from "../../../runtime/failure.ts";
import { membersOf } from "../copy-groups/queries.ts";
import type { JournalContext } from "../envelope.ts";
import { referTo } from "../ownership.ts";
import { setupsOf } from "../strategies/setups.ts";

export interface StrategyLink {
  strategy_id: number | null;
  setup_id: number | null;
}

export const unlinked: StrategyLink = { strategy_id: null, setup_id: null };

/** The link after an edit. A change of strategy drops the old strategy's setup. */
export function editedLink(before: StrategyLink, edit: Partial<StrategyLink>): StrategyLink {
  const { strategy_id = before.strategy_id } = edit;
  const { setup_id = strategy_id === before.strategy_id ? before.setup_id : null } = edit;
  return { strategy_id, setup_id };
}

/** Checks that the strategy and setup are the caller's and belong together, and tells which accounts may use them. */
export async function accountsOpenTo(
  context: JournalContext,
  link: StrategyLink,
): Promise<(accountId: number) => boolean> {
  if (link.strategy_id === null) {
    if (link.setup_id !== null) throw invalidField("setup_id", "needs the strategy_id that it belongs to");
    return (): boolean => true;
  }
  const { id, account_id, copy_group_id } = await referTo(
    context,
    "journal_strategies",
    "strategy_id",
    link.strategy_id,
  );
  if (link.setup_id !== null && !(await setupsOf(context.db, id)).some((setup) => setup.setup_id === link.setup_id)) {
    throw invalidField("setup_id", `must be a setup of strategy ${id}`);
  }
  if (copy_group_id === null) return (accountId): boolean => account_id === null || accountId === account_id;
  const members = (await membersOf(context)).filter((member) => member.copy_group_id === copy_group_id);
  return (accountId): boolean => members.some((member) => member.account_id === accountId);
}

export async function checkLink(context: JournalContext, link: StrategyLink, accountId: number): Promise<void> {
  const isOpenTo = await accountsOpenTo(context, link);
  if (!isOpenTo(accountId))
    throw invalidField("strategy_id", `must be a strategy that is open to account ${accountId}`);
}
