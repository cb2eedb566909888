import { AreaSeries, LineSeries } from "lightweight-charts";
import { type ReactNode, useEffect, useRef } from "react";
import { money } from "../format.ts";
import { chartTime, colour, newChart } from "./chart.ts";

export interface Point {
  time: string;
  value: number;
  /** What it is compared with. */
  benchmark?: number;
}

/** `points` must keep their identity between renders, or the chart is drawn again. */
export function LineChart({
  label,
  points,
  currency,
}: {
  label: string;
  points: readonly Point[];
  currency?: string;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!box.current) return;
    const chart = newChart(
      box.current,
      points.some(({ time }) => chartTime(time) % 86_400 !== 0),
    );
    chart.applyOptions({ timeScale: { fixLeftEdge: true, fixRightEdge: true, lockVisibleTimeRangeOnResize: true } });
    const priceFormat = {
      type: "custom",
      formatter: (value: number): string => money(value, currency),
      minMove: 1e-8,
    } as const;
    const shared = { priceFormat, priceLineVisible: false };
    const others = points.flatMap(({ time, benchmark }) =>
      benchmark === undefined ? [] : { time: chartTime(time), value: benchmark },
    );
    chart.addSeries(LineSeries, { ...shared, color: colour("muted"), lineWidth: 1 }).setData(others);
    const fill = {
      lineColor: colour("accent"),
      topColor: `${colour("accent")}33`,
      bottomColor: `${colour("accent")}05`,
    };
    chart
      .addSeries(AreaSeries, { ...shared, ...fill, lineWidth: 2 })
      .setData(points.map(({ time, value }) => ({ time: chartTime(time), value })));
    chart.timeScale().fitContent();
    return () => chart.remove();
  }, [points, currency]);
  return <div className="chart" role="img" aria-label={label} ref={box} />;
}
