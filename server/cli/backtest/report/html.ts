import { readFileSync } from "node:fs";
import { groupBy } from "../../../runtime/group-by.ts";
import { escapeHtml } from "../../../runtime/html.ts";
import { packagePath } from "../../../runtime/package-path.ts";
import { sliceBars } from "../../../trading/bars.ts";
import { type MonthlyReturn, monthlyReturns } from "../../../trading/simulator/returns.ts";
import type { SimulationResult } from "../../../trading/simulator/simulate.ts";
import type { Trade } from "../../../trading/simulator/state.ts";
import type { Evaluator } from "../../../trading/strategy/evaluator.ts";
import type { Plan } from "../../../trading/strategy/plan.ts";
import { money } from "../../terminal.ts";
import { moment, percent, summarise } from "../summary.ts";
import { type Candles, candleAt, candlesOf, chartData } from "./charts.ts";
import { drawnIndicators } from "./indicators.ts";

interface Heading {
  title: string;
  subtitle: string;
  notes: string[];
}

const MAX_LISTED_TRADES = 2_000;
const MONTHS: readonly string[] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const SIGNIFICANT: Intl.NumberFormat = new Intl.NumberFormat("en", { maximumSignificantDigits: 7 });

function tone(gain: number | null | undefined): string {
  return gain ? ` class="${gain > 0 ? "gain" : "loss"}"` : "";
}

function built(name: string): string {
  return readFileSync(packagePath("dist/report", name), "utf8");
}

function yearRow(year: string, months: MonthlyReturn[]): string {
  const cell = (label: string, gain: number | null | undefined): string =>
    `<div${tone(gain)}><dt>${label}</dt><dd>${gain === undefined ? "" : percent(gain)}</dd></div>`;
  const cells = MONTHS.map((label, index) =>
    cell(label, months.find(({ month }) => Number(month.slice(5)) === index + 1)?.return),
  );
  const whole =
    months[0].return === null ? null : months.reduce((grown, month) => grown * (1 + (month.return ?? 0)), 1) - 1;
  return `<dl class="year">${cell(year, whole)}${cells.join("")}</dl>`;
}

function monthsSection(result: SimulationResult): string {
  const years = groupBy(monthlyReturns(result), ({ month }) => month.slice(0, 4));
  const rows = [...years].map(([year, months]) => yearRow(year, months));
  return `<section><h2>Monthly returns</h2>${rows.join("\n")}</section>`;
}

function tradesSection(trades: Trade[], candles: Candles, currency?: string): string {
  if (trades.length === 0) return "<section><h2>Trades</h2><p>The strategy made no trade.</p></section>";
  const rows = trades.slice(0, MAX_LISTED_TRADES).map((trade) => {
    const span = `data-first="${candleAt(candles, trade.entryMs)}" data-last="${candleAt(candles, trade.exitMs)}"`;
    const rest = [
      ...[trade.quantity, trade.entryPrice, trade.exitPrice].map(SIGNIFICANT.format),
      moment(trade.exitMs),
      trade.reason.replace("_", " "),
    ];
    return `<tr><td><button ${span}>${moment(trade.entryMs)}</button><td>${trade.side}<td${tone(trade.pnl)}>${money(trade.pnl, currency)}<td>${rest.join("<td>")}`;
  });
  const headings = ["Opened", "Side", "Net profit", "Quantity", "Entry", "Exit", "Closed", "Reason"];
  return `<section><h2>Trades${trades.length > rows.length ? `: the first ${rows.length} of ${trades.length}` : ""}</h2>
<p>Choose a date to see that trade on the charts.</p>
<div class="scrolls" tabindex="0" role="region" aria-label="Trades"><table><thead><tr><th>${headings.join("<th>")}<tbody>
${rows.join("\n")}</table></div></section>`;
}

/** One page that needs no network. */
export function renderReport(heading: Heading, plan: Plan, evaluator: Evaluator, result: SimulationResult): string {
  const { timeframe, bars, valuation } = evaluator.data;
  const candles = candlesOf(result.time, timeframe);
  const traded = sliceBars(bars, bars.time.length - result.time.length);
  const data = chartData(candles, traded, result, drawnIndicators(plan, evaluator));
  const joined =
    candles.timeframe === timeframe
      ? ""
      : ` The ${timeframe} bars are joined into candles of ${candles.timeframe}, each with the mean price of its fills.`;
  const cards = summarise(result).map(
    ({ label, text, gain }) => `<div><dt>${label}</dt><dd${tone(gain)}>${text}</dd></div>`,
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(heading.title)}</title><link rel="icon" href="data:,"><style>${built("main.css")}</style>
<h1>${escapeHtml(heading.title)}</h1><p>${escapeHtml(heading.subtitle)}. Times are UTC.</p>
${heading.notes.map((note) => `<p class="note">${escapeHtml(note)}</p>`).join("")}
<dl class="figures">${cards.join("")}</dl>
<section id="charts"><header><h2>Charts</h2>
<button id="zoom-in">Zoom in</button><button id="zoom-out">Zoom out</button><button id="zoom-all">Show all</button></header>
<p>Drag a chart to move in time. <span id="fills"></span>${joined}</p></section>
${monthsSection(result)}
${tradesSection(result.trades, candles, valuation?.currency)}
<footer>Charts by <a href="https://www.tradingview.com/" rel="noreferrer">TradingView</a> Lightweight Charts™.</footer>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${built("main.js")}</script></html>\n`;
}
