import { createChart, type IChartApi, type UTCTimestamp } from "lightweight-charts";

/** One of the stylesheet's colours, since a canvas cannot read them itself. */
export function colour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function chartTime(time: string): UTCTimestamp {
  // The library's type for seconds since 1970 is a branded number.
  return Math.floor(Date.parse(time) / 1000) as UTCTimestamp;
}

export function newChart(box: HTMLElement, showsTimes: boolean): IChartApi {
  const line = { color: colour("line") };
  return createChart(box, {
    autoSize: true,
    // The logo needs an inline style, so the credit is in the menu.
    layout: {
      attributionLogo: false,
      background: { color: "transparent" },
      textColor: colour("muted"),
      fontFamily: getComputedStyle(box).fontFamily,
    },
    localization: { locale: "en" },
    grid: { vertLines: { visible: false }, horzLines: line },
    rightPriceScale: { borderVisible: false },
    timeScale: { borderColor: line.color, timeVisible: showsTimes, minBarSpacing: 0.001 },
    // The wheel and a finger must still scroll the page.
    handleScroll: { mouseWheel: false, vertTouchDrag: false },
    handleScale: { mouseWheel: false },
  });
}
