import type { ReactNode } from "react";
import { Link } from "react-router";
import { journal, unwrap, useFiltered, useZone } from "../api.ts";
import { figure, moment, money, words } from "../format.ts";
import { Profit } from "../parts/Figures.tsx";
import { useFilters } from "../parts/filters.ts";
import { Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table, usePages } from "../parts/Table.tsx";
import { Filters, NoTrades, tradeQuery } from "./Filters.tsx";

export function Trades(): ReactNode {
  const [filters, change] = useFilters();
  const { closed_on, currency } = filters;
  const pages = usePages(filters);
  const query = { ...tradeQuery(filters), closed_on, cursor: pages.cursor };
  const trades = useFiltered(["trades", query], () => unwrap(journal.GET("/api/v1/trades", { params: { query } })));
  const zone = useZone();
  return (
    <Page title="Trades">
      <Filters dated="Opened" />
      <Card
        title={[closed_on ? `Closed on ${closed_on}` : "Newest first", currency && `in ${currency}`]
          .filter(Boolean)
          .join(", ")}
        aside={
          (closed_on || currency) && (
            <button type="button" className="small" onClick={() => change({ closed_on: "", currency: "" })}>
              Show all
            </button>
          )
        }
      >
        <Loaded query={trades}>
          {({ data, meta }) => (
            <>
              <Table
                label="Trades"
                rows={data.trades}
                keyOf={(trade) => trade.trade_number}
                empty={<NoTrades />}
                columns={[
                  [
                    "Trade",
                    ({ trade_number, symbol }) => (
                      <Link to={`/trades/${trade_number}`}>
                        {symbol} <small>#{trade_number}</small>
                      </Link>
                    ),
                  ],
                  [
                    "Net profit",
                    (trade) => <Profit value={trade.net_pnl} currency={trade.account.currency} />,
                    "figure",
                  ],
                  ["Side", (trade) => words(trade.direction)],
                  ["Quantity", (trade) => figure(trade.quantity), "figure"],
                  [`Opened, ${zone}`, (trade) => moment(trade.trade_date, zone)],
                  ["Closed", (trade) => moment(trade.realized_at, zone)],
                  ["Fees", (trade) => money(trade.fees, trade.account.currency), "figure"],
                  ["Account", (trade) => trade.account.name],
                ]}
              />
              {pages.buttons(meta.next_cursor)}
            </>
          )}
        </Loaded>
        {closed_on && (
          <p className="muted">The calendar also counts that day's partial exits of trades that closed later.</p>
        )}
      </Card>
    </Page>
  );
}
