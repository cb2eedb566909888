import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { utcDay, utcMinute } from "../../../runtime/time/timestamp.ts";
import type { BacktestView } from "../backtests/queries.ts";
import { readResults, sampleEquity } from "../backtests/results.ts";
import { spell } from "../discovery/instruments.ts";
import { type Page, page, paragraph, table } from "./page.ts";

const CURVE_POINTS = 200;
const SHOWN_TRADES = 200;
const [WIDTH, HEIGHT, MARGIN] = [800, 240, 10];

const amount = (value: number | null): string => value?.toLocaleString("en", { maximumFractionDigits: 2 }) ?? "none";
const exact = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 7 });
const percent = (fraction: number | null): string => (fraction === null ? "none" : `${amount(100 * fraction)}%`);

function curve(points: [number, number][]): string {
  const values = points.map(([, equity]) => equity);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const places = values.map((value, index) => {
    const height = ((value - low) / (high - low || 1)) * (HEIGHT - 2 * MARGIN);
    return `${((index * WIDTH) / Math.max(1, values.length - 1)).toFixed(1)},${(HEIGHT - MARGIN - height).toFixed(1)}`;
  });
  const line = `<polyline points="${places.join(" ")}"/>`;
  const caption = paragraph(`${values.length} points, between ${amount(low)} and ${amount(high)}.`);
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Equity over time">${line}</svg>${caption}`;
}

async function results(db: Db, id: string, summary: Schemas["Summary"]): Promise<string[]> {
  const trades = await readResults(db, id, "trades", { page: 1, limit: SHOWN_TRADES });
  const figures = {
    Return: percent(summary.returnPct),
    "Buy and hold": percent(summary.buyAndHoldReturnPct),
    "Max drawdown": percent(summary.maxDrawdown),
    Sharpe: amount(summary.sharpeRatio),
    "Win rate": percent(summary.winRate),
    Trades: amount(summary.totalPositions),
  };
  return [
    '<h2 id="figures">Figures</h2>',
    table(Object.keys(figures), [Object.values(figures)]),
    '<h2 id="equity">Equity</h2>',
    curve(await sampleEquity(db, id, summary.strategyTrace.bars, CURVE_POINTS)),
    '<h2 id="trades">Trades</h2>',
    summary.totalPositions > trades.length ? paragraph(`The first ${trades.length} of ${summary.totalPositions}.`) : "",
    table(
      ["Side", "Entry (UTC)", "Price", "Exit (UTC)", "Price", "Reason", "Profit"],
      trades.map(({ side, entryMs, entryPrice, exitMs, exitPrice, reason, pnl }) => {
        return [side, utcMinute(entryMs), exact(entryPrice), utcMinute(exitMs), exact(exitPrice), reason, amount(pnl)];
      }),
    ),
  ];
}

export async function backtestPage(db: Db, row: BacktestView): Promise<Page> {
  const { id, name, version, listing, config, status, summary, error } = row;
  const bars = `${spell(listing)}, ${config.timeframe}, ${utcDay(row.from_ms)} to ${utcDay(row.to_ms - 1)}`;
  return page(name, [
    `<div id="strategy">${paragraph(`Version ${version} on ${bars}, with ${listing.source} data and paper money.`)}</div>`,
    ...row.warnings.map(paragraph),
    ...(status === "succeeded" && summary
      ? await results(db, id, summary)
      : [paragraph(error ?? `The backtest is ${status}. Load this page again in a moment.`)]),
  ]);
}
