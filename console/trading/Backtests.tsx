import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { Link, useParams } from "react-router";
import type { Schemas } from "../../generated/platform/client.ts";
import { me, platform, unwrap, useLive } from "../api.ts";
import { figure, moment, money, percent, ratio, words } from "../format.ts";
import { Badge, Figures, Profit, Return } from "../parts/Figures.tsx";
import { LineChart } from "../parts/LineChart.tsx";
import { Empty, Loaded, Warnings } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { type Column, Table, usePages } from "../parts/Table.tsx";

const MONTHS: readonly string[] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

function spanOf({ from, to }: Schemas["BacktestSummary"]): string {
  return `${from.slice(0, 10)} to ${to.slice(0, 10)}`;
}

function remarkOn({ status, error, summary }: Schemas["Backtest"]): string {
  if (summary) return spanOf(summary);
  return error ?? (status === "succeeded" ? "It was deleted, or it ran before reports were kept." : "");
}

export function Backtests(): ReactNode {
  const pages = usePages();
  const query = { cursor: pages.cursor };
  const list = useLive(["backtests", query], () =>
    unwrap(platform.GET("/v1/users/{userId}/backtests", { params: { path: me, query } })),
  );
  return (
    <Page title="Backtests">
      <Card title="Newest first">
        <Loaded query={list}>
          {({ backtests, next_cursor }) => (
            <>
              <Table
                label="Backtests"
                rows={backtests}
                keyOf={({ id }) => id}
                empty={
                  <Empty title="No backtests yet">
                    Those that you run through /gateway, /signals or /research appear here.
                  </Empty>
                }
                columns={[
                  [
                    "Backtest",
                    ({ id, summary, status }) =>
                      summary ? (
                        <Link to={`/backtests/${id}`}>
                          {summary.symbol}, {summary.timeframe}
                        </Link>
                      ) : (
                        <Badge status={status} />
                      ),
                  ],
                  ["Return", ({ summary }) => <Return value={summary?.total_return} />, "figure"],
                  ["Buy and hold", ({ summary }) => <Return value={summary?.buy_and_hold_return} />, "figure"],
                  ["Drawdown", ({ summary }) => percent(summary?.max_drawdown), "figure"],
                  ["Trades", ({ summary }) => figure(summary?.trades), "figure"],
                  ["Bars", remarkOn, "prose"],
                  ["API", ({ api }) => `/${api}`],
                  ["Queued, UTC", ({ created_at }) => moment(created_at)],
                ]}
              />
              {pages.buttons(next_cursor)}
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}

function Report({ report }: { report: Schemas["BacktestReport"] }): ReactNode {
  const { summary, warnings, curve, months, trades } = report;
  const points = useMemo(
    () => curve.map(({ time, equity, buy_and_hold }) => ({ time, value: equity, benchmark: buy_and_hold })),
    [curve],
  );
  const returns = new Map(months.map((month) => [month.month, month.return]));
  const monthColumns = MONTHS.map(
    (name, index): Column<string> => [
      name,
      (year) => <Return value={returns.get(`${year}-${String(index + 1).padStart(2, "0")}`)} />,
      "figure",
    ],
  );
  return (
    <>
      <p className="muted">
        {summary.symbol} on {summary.timeframe} bars, {spanOf(summary)}. Source: {summary.source}.
      </p>
      <Warnings warnings={warnings} />
      <Figures
        items={{
          Return: <Return value={summary.total_return} />,
          "Buy and hold": <Return value={summary.buy_and_hold_return} />,
          "Largest drawdown": percent(summary.max_drawdown),
          "Sharpe ratio": ratio(summary.sharpe),
          Trades: figure(summary.trades),
        }}
      />
      <Card title="Equity" aside={<span className="muted">The thin line buys and holds</span>}>
        <LineChart
          label={`Equity from ${money(summary.starting_cash)} to ${money(summary.final_equity)}`}
          points={points}
        />
        <Figures
          kind="facts"
          items={{
            "Starting cash": money(summary.starting_cash),
            "Final equity": money(summary.final_equity),
            Fees: money(summary.fees),
            "Win rate": percent(summary.win_rate),
            "Profit factor": ratio(summary.profit_factor),
          }}
        />
      </Card>
      <Card title="Monthly returns">
        <Table
          label="Monthly returns"
          rows={[...new Set(months.map(({ month }) => month.slice(0, 4)))]}
          columns={[["Year", (year) => year], ...monthColumns]}
        />
      </Card>
      <Card
        title="Trades"
        aside={trades.length < summary.trades && <span className="muted">The last {trades.length}</span>}
      >
        <Table
          label="Trades"
          rows={trades.toReversed()}
          empty={<Empty title="It never traded" />}
          columns={[
            ["Side", (trade) => words(trade.side)],
            ["Net profit", (trade) => <Profit value={trade.pnl} />, "figure"],
            ["Quantity", (trade) => figure(trade.quantity, 7), "figure"],
            ["Entry", (trade) => figure(trade.entry_price, 7), "figure"],
            ["Exit", (trade) => figure(trade.exit_price, 7), "figure"],
            ["Opened, UTC", (trade) => moment(trade.opened_at)],
            ["Closed", (trade) => moment(trade.closed_at)],
            ["Closed by", (trade) => words(trade.reason)],
          ]}
        />
      </Card>
    </>
  );
}

export function Backtest(): ReactNode {
  const path = { ...me, jobId: useParams().id ?? "" };
  const report = useQuery({
    queryKey: ["backtest", path],
    queryFn: () => unwrap(platform.GET("/v1/users/{userId}/backtests/{jobId}", { params: { path } })),
  });
  return (
    <Page title="Backtest" aside={<Link to="/backtests">All backtests</Link>}>
      <Loaded query={report}>{(data) => <Report report={data} />}</Loaded>
    </Page>
  );
}
