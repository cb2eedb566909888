import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { type Report, verdictOf } from "../../../trading/statements/report.ts";
import type { ImportPlan } from "./plan.ts";

const MAX_WARNINGS = 50;

function presentReport(
  report: Report,
): Pick<Schemas["Import"], "reconciliation" | "skipped_rows" | "ignored_columns" | "warnings"> {
  const status = verdictOf(report);
  const unchecked = status === "unchecked" ? ["The file gives no amount, P&L or total that could be checked."] : [];
  // A difference from the file's own figures matters most, so it is never among those that are cut off.
  const isDifference = (warning: string): number => Number(/^Line \d+: .*, but /.test(warning));
  const warnings = [...report.warnings]
    .map((warning) => warning.toWellFormed())
    .sort((a, b) => isDifference(b) - isDifference(a));
  const hidden = warnings.splice(MAX_WARNINGS).length;
  return {
    reconciliation: {
      status,
      checks: [...report.checks.values()].slice(0, MAX_WARNINGS),
      not_checked: [...unchecked, ...report.unchecked].slice(0, MAX_WARNINGS),
    },
    skipped_rows: [...report.skipped.values()].map(({ kind, count, firstLine }) => ({
      kind,
      count,
      first_line: firstLine,
    })),
    ignored_columns: report.ignoredColumns,
    warnings: hidden > 0 ? [...warnings, `There are ${hidden} more warnings.`] : warnings,
  };
}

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
      realized_pnl: Number(position.realizedPnl),
      in_file: position.inFile,
    })),
    preview: plan.preview.map((trade) => ({
      trade_date: trade.trade_date.toISOString(),
      symbol: trade.symbol,
      direction: trade.direction,
      quantity: Number(trade.quantity ?? 0),
      net_pnl: Number(trade.net_pnl),
    })),
    ...presentReport(plan.report),
  };
}
