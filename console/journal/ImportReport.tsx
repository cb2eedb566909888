import type { ReactNode } from "react";
import type { Schemas } from "../../generated/journal/client.ts";
import { useZone } from "../api.ts";
import { count, figure, moment, money, price, words } from "../format.ts";
import { Badge, Figures, Profit } from "../parts/Figures.tsx";
import { Empty, Warnings } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";

const VERDICTS: Record<Schemas["Reconciliation"]["status"], string> = {
  reconciled: "Every figure that was checked agrees with the file.",
  adjusted: "Some figures differed, and the file's own were used.",
  unresolved: "Some figures differ from the file's own. Look at those lines before you import.",
  unchecked: "Compare the result with your broker's statement.",
};

/** What an import would do. `children` is what confirms it. */
export function ImportReport({ report, children }: { report: Schemas["Import"]; children: ReactNode }): ReactNode {
  const { currency, reconciliation, preview, skipped_rows, ignored_columns } = report;
  const zone = useZone();
  const open = report.open_positions.filter(({ in_file }) => in_file);
  const remarks = [
    ...reconciliation.not_checked,
    ...skipped_rows.map(
      (rows) => `Left out: ${count(rows.count, "row")} of the kind "${rows.kind}", from line ${rows.first_line}.`,
    ),
    ...(ignored_columns.length > 0 ? [`Columns that were not read: ${ignored_columns.join(", ")}.`] : []),
  ];
  return (
    <>
      <Figures
        items={{
          "New trades": figure(report.trades_created),
          "Net profit": <Profit value={report.net_pnl} currency={currency} />,
          Fees: money(report.fees, currency),
          "Already imported": figure(report.duplicates_skipped),
          ...(report.trades_updated > 0 && { Corrected: figure(report.trades_updated) }),
          ...(report.trades_archived > 0 && { "To be archived": figure(report.trades_archived) }),
        }}
      />
      <Warnings warnings={report.warnings} />
      <Card title="Reconciliation" aside={<Badge status={reconciliation.status} />}>
        <p>
          Read as {report.format}, with {count(report.fills_read, "fill")}. {VERDICTS[reconciliation.status]}
        </p>
        <Table
          label="Checks"
          rows={reconciliation.checks}
          columns={[
            ["The file's figure", (check) => check.column],
            ["Agreed", (check) => figure(check.agreed), "figure"],
            ["Adjusted", (check) => figure(check.adjusted), "figure"],
            ["Unresolved", (check) => figure(check.unresolved), "figure"],
            ["Lines that differ", (check) => check.lines.join(", ") || "–", "prose"],
          ]}
        />
        {[...new Set(remarks)].map((remark) => (
          <p className="muted" key={remark}>
            {remark}
          </p>
        ))}
        {children}
      </Card>
      <Card
        title="Preview"
        aside={preview.length < report.trades_created && <span className="muted">The first {preview.length}</span>}
      >
        <Table
          label="Preview"
          rows={preview}
          empty={<Empty title="The file has no new closed trades" />}
          columns={[
            ["Symbol", (trade) => trade.symbol],
            ["Net profit", (trade) => <Profit value={trade.net_pnl} currency={currency} />, "figure"],
            ["Side", (trade) => words(trade.direction)],
            ["Quantity", (trade) => figure(trade.quantity), "figure"],
            [`Opened, ${zone}`, (trade) => moment(trade.trade_date, zone)],
          ]}
        />
      </Card>
      {open.length > 0 && (
        <Card title="Still open" aside={<span className="muted">A later file can close these</span>}>
          <Table
            label="Still open"
            rows={open}
            columns={[
              ["Symbol", (position) => position.symbol],
              ["Side", (position) => words(position.direction)],
              ["Quantity", (position) => figure(position.quantity), "figure"],
              ["Average price", (position) => price(position.average_price), "figure"],
              [`Opened, ${zone}`, (position) => moment(position.opened_at, zone)],
            ]}
          />
        </Card>
      )}
    </>
  );
}
