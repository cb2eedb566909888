import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { escapeHtml } from "../../runtime/html.ts";
import type { SimulationResult } from "../../trading/simulator/simulate.ts";
import { amount, moment, summarise } from "./summary.ts";

const MAX_LISTED_TRADES = 2_000;

const STYLE = `
body { font: 14px system-ui, sans-serif; color: #1f2933; max-width: 1100px; margin: 24px auto; padding: 0 16px }
h1 { margin-bottom: 0 } h2 { font-size: 16px; margin: 24px 0 4px } p, dt, th { color: #616e7c }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(160px, 1fr)); gap: 8px }
dl div { background: #f5f7fa; padding: 10px 12px; border-radius: 6px } dd { margin: 0; font-size: 20px }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
td, th { text-align: right; padding: 4px 8px; border-bottom: 1px solid #e4e7eb }`;

const SCRIPT = `
const charts = [];
const line = (label, stroke, fill) => ({ label, stroke, fill, width: 1.5 });
const marks = (label, stroke) => ({ label, stroke, paths: () => null, points: { show: true, size: 7, fill: stroke } });
const spread = (fills) => { const at = new Map(fills); return run.time.map((time) => at.get(time) ?? null); };
function draw(id, height, series, columns) {
  const box = document.getElementById(id);
  const share = (chart) => charts.forEach((other) => {
    const { min, max } = chart.scales.x;
    if (other.scales.x.min !== min || other.scales.x.max !== max) other.setScale("x", { min, max });
  });
  const chart = new uPlot({
    width: box.clientWidth, height, ms: 1, series: [{}, ...series], axes: [{}, { size: 80 }],
    tzDate: (time) => uPlot.tzDate(new Date(time), "UTC"), cursor: { sync: { key: "run" } }, hooks: { setScale: [share] },
  }, [run.time, ...columns], box);
  charts.push(chart);
  addEventListener("resize", () => chart.setSize({ width: box.clientWidth, height }));
}
let peak = run.cash;
draw("price", 340, [line("Close", "#52606d"), marks("Buy", "#0f8a5f"), marks("Sell", "#d64545")], [run.close, spread(run.buys), spread(run.sells)]);
draw("equity", 240, [line("Equity", "#2563eb")], [run.equity]);
draw("drawdown", 170, [line("Drawdown, %", "#d64545", "#d6454522")], [run.equity.map((value) => 100 * (value / (peak = Math.max(peak, value)) - 1))]);`;

function uplotFile(name: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`uplot/dist/${name}`), "utf8");
}

/** One page that needs no network. */
export function renderReport(title: string, subtitle: string, close: Float64Array, result: SimulationResult): string {
  const { trades, time, equity, metrics } = result;
  const [buys, sells]: number[][][] = [[], []];
  for (const trade of trades) {
    (trade.side === "long" ? buys : sells).push([trade.entryMs, trade.entryPrice]);
    for (const exit of trade.exits) (trade.side === "long" ? sells : buys).push([exit.timeMs, exit.price]);
  }
  const run = {
    time: [...time],
    close: [...close],
    equity: [...equity].map((value) => Math.round(value * 100) / 100),
    buys,
    sells,
    cash: metrics.startingCash,
  };
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 7 });
  const rows = trades
    .slice(0, MAX_LISTED_TRADES)
    .map((trade) =>
      row("td", [
        trade.side,
        figure(trade.quantity),
        moment(trade.entryMs),
        figure(trade.entryPrice),
        moment(trade.exitMs),
        figure(trade.exitPrice),
        trade.reason.replace("_", " "),
        amount(trade.pnl),
      ]),
    );
  const cards = summarise(result).map(([label, value]) => `<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title><style>${uplotFile("uPlot.min.css")}${STYLE}</style>
<h1>${escapeHtml(title)}</h1><p>${escapeHtml(subtitle)}. Drag on a chart to zoom; double-click to reset.</p>
<dl>${cards.join("")}</dl>
<h2>Price and fills</h2><div id="price"></div>
<h2>Equity</h2><div id="equity"></div>
<h2>Drawdown</h2><div id="drawdown"></div>
<h2>Trades${trades.length > rows.length ? `: the first ${rows.length} of ${trades.length}` : ""}</h2>
<table>${row("th", ["Side", "Quantity", "Opened", "Entry", "Closed", "Exit", "Reason", "Net profit"])}
${rows.join("\n")}</table>
<script>${uplotFile("uPlot.iife.min.js")}</script>
<script>const run = ${JSON.stringify(run)};${SCRIPT}</script></html>\n`;
}
