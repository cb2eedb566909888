import type { Context } from "../../runtime/context.ts";
import type { Subscription } from "../../runtime/events.ts";
import { type User, userCreated } from "../../runtime/identity/users.ts";
import { newId } from "../../runtime/ids.ts";
import { Exact } from "../../trading/exact.ts";
import { type ClosedPaperTrade, type PaperFill, paperTradeClosed } from "../../trading/paper-trades.ts";
import { insertAccount, paperAccountId } from "./accounts/queries.ts";
import { insertTrades, lockJournal, type NewExecution, type NewTrade } from "./trades/store.ts";

async function openMainAccount(user: User, context: Context): Promise<void> {
  await insertAccount(context, user.id, { name: "Main", currency: "USD" });
}

function executionsOf(type: NewExecution["type"], fills: PaperFill[]): NewExecution[] {
  return fills.map(({ price, quantity, at }, sort_order) => ({
    type,
    price,
    quantity,
    execution_time: at,
    sort_order,
  }));
}

async function logPaperTrade(paper: ClosedPaperTrade, context: Context): Promise<void> {
  await lockJournal(context.db, paper.userId);
  const trade: NewTrade = {
    account_id: await paperAccountId(context, paper.userId, paper.api, paper.currency),
    trade_date: paper.openedAt,
    holding_time: Math.round((paper.closedAt.getTime() - paper.openedAt.getTime()) / 1000),
    symbol: paper.symbol.toUpperCase(),
    asset_type: paper.assetType,
    direction: paper.direction,
    quantity: paper.quantity,
    multiplier: paper.pointValue ?? 1,
    gross_pnl: paper.grossPnl,
    fees: paper.fees,
    net_pnl: new Exact(paper.grossPnl).minus(paper.fees).toFixed(),
    general_notes: paper.note,
    origin_key: `paper:${newId(context)}`,
    executions: [...executionsOf("entry", paper.entries), ...executionsOf("exit", paper.exits)],
  };
  await insertTrades(context.db, paper.userId, context.now, [trade]);
}

export const subscriptions: Subscription[] = [
  userCreated.subscribe(openMainAccount),
  paperTradeClosed.subscribe(logPaperTrade),
];
