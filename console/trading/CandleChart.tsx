import {
  type AutoscaleInfo,
  CandlestickSeries,
  createSeriesMarkers,
  type ISeriesApi,
  LineStyle,
  type SeriesMarker,
  type UTCTimestamp,
} from "lightweight-charts";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { figure, words } from "../format.ts";
import { chartTime, colour, newChart } from "../parts/chart.ts";

type Candle = Schemas["Candles"]["candles"][number];

interface ChartProps {
  label: string;
  candles: Candle[];
  timeframe: Schemas["Timeframe"];
  fills?: Schemas["Fill"][];
  orders?: Schemas["Order"][];
}

export const MINUTES: Record<Schemas["Timeframe"], number> = {
  "1m": 1,
  "5m": 5,
  "15m": 15,
  "30m": 30,
  "1h": 60,
  "4h": 240,
  "1d": 1_440,
  "1w": 10_080,
};

/** One arrow for each bar and side. A fill is dated to a bar's close, so it belongs to the last bar that opened before it. */
function markersOf(candles: Candle[], barSeconds: number, fills: Schemas["Fill"][]): SeriesMarker<UTCTimestamp>[] {
  const times = candles.map(({ time }) => chartTime(time));
  const groups = new Map<string, { time: UTCTimestamp; side: string; quantity: number }>();
  for (const { at, side, quantity } of fills) {
    const time = times.findLast((opens) => opens < chartTime(at));
    if (time === undefined || (time === times.at(-1) && chartTime(at) > time + barSeconds)) continue;
    const group = groups.get(`${time} ${side}`) ?? { time, side, quantity: 0 };
    groups.set(`${time} ${side}`, {
      ...group,
      quantity: group.quantity + quantity,
    });
  }
  return [...groups.values()]
    .sort((a, b) => a.time - b.time)
    .map(({ time, side, quantity }) => ({
      time,
      color: colour("accent"),
      text: `${words(side)} ${figure(quantity)}`,
      ...(side === "buy"
        ? ({ position: "belowBar", shape: "arrowUp" } as const)
        : ({ position: "aboveBar", shape: "arrowDown" } as const)),
    }));
}

/** A stop that has not been reached is what the order waits for. */
function levelsOf(orders: Schemas["Order"][] = []): { price: number; title: string; side: string }[] {
  return orders.flatMap(({ side, type, stop_price, limit_price }) => {
    const level = stop_price ?? limit_price;
    return level === null ? [] : { price: level, side, title: words(`${side} ${type}`) };
  });
}

export function CandleChart({ label, candles, timeframe, fills, orders }: ChartProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [series, setSeries] = useState<ISeriesApi<"Candlestick">>();

  useEffect(() => {
    if (!series) return;
    const digits = Math.max(2, Math.min(10, 4 - Math.floor(Math.log10(candles[candles.length - 1].close || 1))));
    series.applyOptions({ priceFormat: { type: "price", precision: digits, minMove: 10 ** -digits } });
    series.setData(candles.map((candle) => ({ ...candle, time: chartTime(candle.time) })));
    const markers = createSeriesMarkers(series, markersOf(candles, MINUTES[timeframe] * 60, fills ?? []));
    return () => markers.detach();
  }, [series, candles, timeframe, fills]);

  useEffect(() => {
    if (!series) return;
    const levels = levelsOf(orders);
    const lines = levels.map(({ side, ...level }) =>
      series.createPriceLine({
        ...level,
        color: colour(side === "buy" ? "gain" : "loss"),
        lineStyle: LineStyle.Dashed,
        lineWidth: 1,
      }),
    );
    // The scale widens to take in orders, unless one is so far away that it would flatten the candles.
    series.applyOptions({
      autoscaleInfoProvider(own: () => AutoscaleInfo | null): AutoscaleInfo | null {
        const info = own();
        if (!info?.priceRange) return info;
        const { minValue, maxValue } = info.priceRange;
        const near = levels
          .map((level) => level.price)
          .filter((level) => level > minValue * 0.85 && level < maxValue * 1.15);
        return {
          ...info,
          priceRange: { minValue: Math.min(minValue, ...near), maxValue: Math.max(maxValue, ...near) },
        };
      },
    });
    return () => {
      for (const line of lines) series.removePriceLine(line);
    };
  }, [series, orders]);

  // Last, so that the chart is removed after what was drawn on it.
  useEffect(() => {
    if (!box.current) return;
    const chart = newChart(box.current, MINUTES[timeframe] < MINUTES["1d"]);
    chart.applyOptions({ timeScale: { rightOffset: 8, barSpacing: Math.max(3, box.current.clientWidth / 130) } });
    const [up, down] = [colour("gain"), colour("loss")];
    setSeries(
      chart.addSeries(CandlestickSeries, {
        upColor: up,
        wickUpColor: up,
        downColor: down,
        wickDownColor: down,
        borderVisible: false,
        priceLineVisible: false,
      }),
    );
    return () => chart.remove();
  }, [timeframe]);

  return <div className="chart tall" role="img" aria-label={label} ref={box} />;
}
