import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { ImportPlan } from "./plan.ts";

export function presentImport(plan: ImportPlan, currency: string, dryRun: boolean): Schemas["Import"] {
  return {
    format: plan.format,
    dry_run: dryRun,
    fills_read: plan.fillsRead,
    trades_created: plan.created.trades,
    trades_updated: plan.updated,
    trades_archived: plan.withdrawn.length,
    duplicates_skipped: plan.duplicates,
    currency,
    gross_pnl: Number(plan.created.grossPnl),
    fees: Number(plan.created.fees),
    net_pnl: Number(plan.created.netPnl),
    broker_accounts: plan.createdByBrokerAccount.map(({ name, trades, netPnl }) => ({
      name: name || null,
      trades_created: trades,
      net_pnl: Number(netPnl),
    })),
    open_positions: plan.openPositions.map((position) => ({
      symbol: position.symbol,
      direction: position.quantity.startsWith("-") ? "short" : "long",
      quantity: Math.abs(Number(position.quantity)),
      average_price: Number(position.averagePrice),
      opened_at: new Date(position.openedAtMs).toISOString(),
      broker_account: position.brokerAccount || null,
    })),
    preview: plan.preview.map((trade) => ({
      trade_date: trade.trade_date.toISOString(),
      symbol: trade.symbol,
      direction: trade.direction,
      quantity: Number(trade.quantity ?? 0),
      net_pnl: Number(trade.net_pnl),
    })),
    warnings: plan.warnings,
  };
}
