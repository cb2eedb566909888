/** What the command writes into the page. Each list of numbers has one for each candle. */
export interface ChartData {
  /** When each candle opens, in seconds since 1970. */
  time: number[];
  showsHours: boolean;
  open: number[];
  high: number[];
  low: number[];
  close: number[];
  /** At the candle's close. */
  equity: number[];
  buyAndHold: number[];
  /** The deepest within the candle, as a negative percentage. */
  drawdown: number[];
  /** At the candle's close; null while warming up. `chart` is null over the candles. */
  indicators: { label: string; chart: string | null; values: (number | null)[] }[];
  /** By candle, in order: the mean price of its buys, or of its sales. */
  fills: [candle: number, side: "buy" | "sell", price: number][];
}
