import { allocateBars, type Bars, HOUR_MS } from "../../../server/trading/bars.ts";

/** Hourly bars that wander around 100, the same for the same seed. */
export function randomWalk(count: number, seed = 1): Bars {
  const bars = allocateBars(count);
  let state = seed;
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  let price = 100;
  for (let i = 0; i < count; i++) {
    const open = price * (1 + (random() - 0.5) * 0.03 * random() ** 2);
    price = open * (1 + (random() - 0.5) * 0.06 * random()) + (100 - open) * 1e-4;
    bars.time[i] = i * HOUR_MS;
    bars.open[i] = open;
    bars.close[i] = price;
    bars.high[i] = Math.max(open, price) * (1 + 0.015 * random() ** 3);
    bars.low[i] = Math.min(open, price) * (1 - 0.015 * random() ** 3);
    bars.volume[i] = Math.round(1000 + 9000 * random());
  }
  return bars;
}
