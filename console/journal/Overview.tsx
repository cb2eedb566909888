import { type ReactNode, useMemo } from "react";
import { createSearchParams, Link } from "react-router";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, unwrap, useFiltered } from "../api.ts";
import { figure, money, percent, ratio } from "../format.ts";
import { Figures, Profit } from "../parts/Figures.tsx";
import { Select } from "../parts/Form.tsx";
import { useFilters } from "../parts/filters.ts";
import { LineChart } from "../parts/LineChart.tsx";
import { Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";
import { Calendar } from "./Calendar.tsx";
import { Filters, NoTrades, type TradeQuery, tradeQuery } from "./Filters.tsx";

type StatsQuery = TradeQuery & { range?: "all" };

const SHOWN_SYMBOLS = 50;

/** Left to itself, the server looks back only 30 days. */
function statsQuery(query: TradeQuery): StatsQuery {
  return query.from || query.to ? { ...query, from: query.from ?? "1970-01-01" } : { ...query, range: "all" };
}

function winRate({ win_rate_pct }: { win_rate_pct: number | null }): string {
  return percent(win_rate_pct === null ? null : win_rate_pct / 100);
}

function Curve({ days, currency }: { days: Schemas["EquityPoint"][]; currency: string }): ReactNode {
  const points = useMemo(() => {
    const dayBefore = new Date(Date.parse(days[0].day) - 86_400_000).toISOString();
    return [{ time: dayBefore, value: 0 }, ...days.map(({ day, equity }) => ({ time: day, value: equity }))];
  }, [days]);
  return (
    <LineChart
      label={`Net profit over time, ending at ${money(days.at(-1)?.equity, currency)} ${currency}`}
      points={points}
      currency={currency}
    />
  );
}

function Symbols({ query, currency }: { query: StatsQuery; currency: string }): ReactNode {
  const symbols = useFiltered(
    ["by symbol", query],
    async () => (await unwrap(journal.GET("/api/v1/stats/by-symbol", { params: { query } }))).data.symbols,
  );
  const total = symbols.data?.length ?? 0;
  return (
    <Card
      title="By symbol"
      aside={total > SHOWN_SYMBOLS && <span className="muted">The best and the worst of {figure(total)}</span>}
    >
      <Loaded query={symbols}>
        {(rows) => (
          <Table
            label="By symbol"
            rows={rows.toSpliced(SHOWN_SYMBOLS / 2, rows.length - SHOWN_SYMBOLS)}
            columns={[
              [
                "Symbol",
                ({ symbol = "" }) => (
                  <Link
                    to={`/trades?${createSearchParams({ symbol, ...(query.account_id && { account_id: query.account_id }) })}`}
                  >
                    {symbol}
                  </Link>
                ),
              ],
              ["Net profit", (row) => <Profit value={row.total_net_pnl} currency={currency} />, "figure"],
              ["Trades", (row) => figure(row.trade_rows), "figure"],
              ["Win rate", winRate, "figure"],
              ["Profit factor", (row) => ratio(row.profit_factor), "figure"],
              ["Fees", (row) => money(row.total_fees, currency), "figure"],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Results({ stats, query }: { stats: Schemas["CurrencyStats"]; query: StatsQuery }): ReactNode {
  const { currency, totals, decisions, max_drawdown, streaks } = stats;
  const curve = useFiltered(
    ["equity curve", query],
    async () => (await unwrap(journal.GET("/api/v1/stats/equity-curve", { params: { query } }))).data.equity_curve,
  );
  return (
    <>
      <Figures
        items={{
          "Net profit": <Profit value={totals.total_net_pnl} currency={currency} />,
          Trades: figure(totals.trade_rows),
          "Win rate": winRate(decisions),
          "Profit factor": ratio(decisions.profit_factor),
          "Largest drawdown": money(max_drawdown, currency),
        }}
      />
      <Loaded query={curve}>
        {(days) =>
          days.length > 0 && (
            <div className="columns">
              <Calendar query={query} days={days} key={`${days[0].day} ${days.at(-1)?.day}`} />
              <Card title="Equity curve" aside={<span className="muted">Net profit so far, in {currency}</span>}>
                <Curve days={days} currency={currency} />
                <Figures
                  kind="facts"
                  items={{
                    "Average win": <Profit value={decisions.avg_win} currency={currency} />,
                    "Average loss": <Profit value={decisions.avg_loss} currency={currency} />,
                    Expectancy: <Profit value={decisions.expectancy} currency={currency} />,
                    "Best trade": <Profit value={totals.best_trade} currency={currency} />,
                    "Worst trade": <Profit value={totals.worst_trade} currency={currency} />,
                    Fees: money(totals.total_fees, currency),
                    "Best streak": `${figure(streaks.longest_win)} won`,
                    "Worst streak": `${figure(streaks.longest_loss)} lost`,
                  }}
                />
              </Card>
            </div>
          )
        }
      </Loaded>
      <Symbols query={query} currency={currency} />
    </>
  );
}

export function Overview(): ReactNode {
  const [filters, change] = useFilters();
  const query = statsQuery({ ...tradeQuery(filters), currency: undefined });
  const summary = useFiltered(
    ["summary", query],
    async () => (await unwrap(journal.GET("/api/v1/stats/summary", { params: { query } }))).data,
  );
  const currencies = summary.data?.by_currency ?? [];
  const stats =
    currencies.find(({ currency }) => currency === (filters.currency ?? summary.data?.currency)) ?? currencies[0];
  return (
    <Page
      title="Journal"
      aside={
        currencies.length > 1 && (
          <Select
            label="Currency"
            options={currencies.map(({ currency }) => currency)}
            value={stats.currency}
            onChange={({ target }) => change({ currency: target.value })}
          />
        )
      }
    >
      <Filters dated="Closed" />
      <Loaded query={summary}>
        {() => (stats ? <Results stats={stats} query={{ ...query, currency: stats.currency }} /> : <NoTrades />)}
      </Loaded>
    </Page>
  );
}
