// The report's script. It runs in the browser, and scripts/bundle.mjs builds it into dist/report/.
import {
  BaselineSeries,
  CandlestickSeries,
  createChart,
  createSeriesMarkers,
  type IChartApi,
  type IRange,
  LineSeries,
  type PriceFormatBuiltIn,
  type SeriesMarker,
  type UTCTimestamp,
} from "lightweight-charts";
import type { ChartData } from "./data.ts";
import "./style.css";

type Values = (number | null)[];

interface Panel {
  chart: IChartApi;
  /** Adds an entry to the legend, which follows the pointer. */
  label(name: string, tint: string, values: Values): void;
}

const LINE_COLOURS: readonly string[] = ["#3451d1", "#b8650a", "#8b3fc7", "#0b8394", "#c2367f"];
const [GAIN, LOSS, MUTED, TEXT, RULE] = ["#0b7a4b", "#c22f3a", "#5d6879", "#1a2130", "#e4e7ec"];
/** More arrows than one to this many pixels would hide the candles. */
const PIXELS_PER_FILL = 6;

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page lacks #${id}.`);
  return found;
}

const data: ChartData = JSON.parse(element("data").textContent);
// The library's type for seconds since 1970 is a branded number.
const times = data.time as UTCTimestamp[];
const charts: IChartApi[] = [];
const legends: ((candle: number) => void)[] = [];

function append(parent: HTMLElement, tag: string, className = ""): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

function formatOf(values: Values): PriceFormatBuiltIn {
  const largest = values.reduce((most: number, value) => Math.max(most, Math.abs(value ?? 0)), 0) || 1;
  const precision = Math.max(2, Math.min(10, 4 - Math.floor(Math.log10(largest))));
  return { type: "price", precision, minMove: 10 ** -precision };
}

function points(values: Values): { time: UTCTimestamp; value?: number }[] {
  return values.map((value, index) => (value === null ? { time: times[index] } : { time: times[index], value }));
}

function show(range: IRange<number>): void {
  for (const chart of charts) {
    const shown = chart.timeScale().getVisibleLogicalRange();
    if (shown?.from !== range.from || shown.to !== range.to) chart.timeScale().setVisibleLogicalRange(range);
  }
}

function addPanel(title: string, size: "tall" | "medium" | "low"): Panel {
  const figure = append(element("charts"), "figure");
  const caption = append(figure, "figcaption");
  append(caption, "strong").textContent = title;
  const chart = createChart(append(figure, "div", size), {
    autoSize: true,
    // The footer gives the credit.
    layout: { attributionLogo: false, textColor: MUTED, fontSize: 11 },
    localization: { locale: "en" },
    grid: { vertLines: { visible: false }, horzLines: { color: RULE } },
    rightPriceScale: {
      borderVisible: false,
      minimumWidth: 76,
      entireTextOnly: true,
      scaleMargins: { top: 0.08, bottom: 0.08 },
    },
    timeScale: {
      borderColor: RULE,
      timeVisible: data.showsHours,
      minBarSpacing: 0.001,
      lockVisibleTimeRangeOnResize: true,
    },
    // The wheel and a finger must still scroll the page.
    handleScroll: { mouseWheel: false, vertTouchDrag: false },
    handleScale: { mouseWheel: false },
  });
  charts.push(chart);
  // Only the chart in the reader's hand leads, or two of unequal width would correct each other without end.
  for (const name of ["pointerenter", "pointerdown"]) figure.addEventListener(name, () => lead(chart));
  chart.subscribeCrosshairMove(({ logical }) => {
    for (const legend of legends) legend(logical !== undefined && logical in times ? logical : times.length - 1);
  });
  const label: Panel["label"] = (name, tint, values) => {
    const entry = append(caption, "span");
    const digits = formatOf(values).precision;
    const figures = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: digits });
    entry.style.color = tint;
    legends.push((candle) => {
      const value = values[candle];
      entry.textContent = `${name} ${value === null ? "n/a" : figures.format(value)}`;
    });
  };
  return { chart, label };
}

function follow(range: IRange<number> | null): void {
  if (range) show(range);
}

function lead(leader?: IChartApi): void {
  for (const chart of charts) chart.timeScale().unsubscribeVisibleLogicalRangeChange(follow);
  leader?.timeScale().subscribeVisibleLogicalRangeChange(follow);
}

function addLine({ chart, label }: Panel, name: string, color: string, values: Values, lineWidth: 1 | 2 = 1): void {
  const options = { color, lineWidth, priceFormat: formatOf(values), priceLineVisible: false, lastValueVisible: false };
  chart.addSeries(LineSeries, options).setData(points(values));
  label(name, color, values);
}

function addIndicators(panel: Panel, title: string | null): void {
  for (const [index, { label, values }] of data.indicators.filter(({ chart }) => chart === title).entries())
    addLine(panel, label, LINE_COLOURS[index], values);
}

function markerOf([candle, side, price]: ChartData["fills"][number]): SeriesMarker<UTCTimestamp> {
  const [position, shape] =
    side === "buy" ? (["atPriceBottom", "arrowUp"] as const) : (["atPriceTop", "arrowDown"] as const);
  return { time: times[candle], price, position, shape, color: TEXT };
}

function drawPrices(): void {
  const panel = addPanel("Price", "tall");
  const { open, high, low, close } = data;
  const candles = panel.chart.addSeries(CandlestickSeries, {
    upColor: GAIN,
    wickUpColor: GAIN,
    downColor: LOSS,
    wickDownColor: LOSS,
    borderVisible: false,
    priceLineVisible: false,
    lastValueVisible: false,
    priceFormat: formatOf(close),
  });
  candles.setData(times.map((time, at) => ({ time, open: open[at], high: high[at], low: low[at], close: close[at] })));
  panel.label("Close", MUTED, close);
  addIndicators(panel, null);
  const markers = createSeriesMarkers(candles, [], { zOrder: "top" });
  const scale = panel.chart.timeScale();
  scale.subscribeVisibleLogicalRangeChange((range) => {
    const fills = data.fills.filter(([candle]) => range && candle >= range.from && candle <= range.to);
    const isCrowded = fills.length * PIXELS_PER_FILL > scale.width();
    markers.setMarkers(isCrowded ? [] : fills.map(markerOf));
    element("fills").textContent = isCrowded
      ? "Zoom in to see the fills."
      : "An arrow up is a buy, and one down a sale.";
  });
}

function drawAccount(): void {
  const equity = addPanel("Equity", "medium");
  addLine(equity, "Strategy", LINE_COLOURS[0], data.equity, 2);
  addLine(equity, "Buy and hold", MUTED, data.buyAndHold);
  const drawdown = addPanel("Drawdown", "low");
  drawdown.chart
    .addSeries(BaselineSeries, {
      baseValue: { type: "price", price: 0 },
      lineWidth: 1,
      topLineColor: LOSS,
      bottomLineColor: LOSS,
      bottomFillColor1: `${LOSS}22`,
      bottomFillColor2: `${LOSS}22`,
      priceLineVisible: false,
      lastValueVisible: false,
      priceFormat: { type: "percent" },
    })
    .setData(points(data.drawdown));
  drawdown.label("% from the peak", LOSS, data.drawdown);
}

/** As near to that as the candles reach. */
function showAround(middle: number, candles: number): void {
  const width = Math.min(Math.max(candles, 20), times.length + 1);
  const from = Math.max(-1, Math.min(middle - width / 2, times.length - width));
  lead();
  show({ from, to: from + width });
}

function zoom(factor: number): void {
  const { from, to } = charts[0].timeScale().getVisibleLogicalRange() ?? { from: 0, to: times.length };
  showAround((from + to) / 2, (to - from) * factor);
}

drawPrices();
for (const title of new Set(data.indicators.flatMap(({ chart }) => chart ?? [])))
  addIndicators(addPanel("Indicator", "low"), title);
drawAccount();
for (const legend of legends) legend(times.length - 1);
showAround(0, Infinity);

element("zoom-in").addEventListener("click", () => zoom(1 / 3));
element("zoom-out").addEventListener("click", () => zoom(3));
element("zoom-all").addEventListener("click", () => showAround(0, Infinity));
document.querySelector("tbody")?.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const [first, last] = [Number(target.dataset.first), Number(target.dataset.last)];
  showAround((first + last) / 2, Math.max(60, 1.5 * (last - first)));
  element("charts").scrollIntoView();
});
