import { createSignalsClient, unwrap } from "../../../generated/signals/client.ts";
import type { ServerProcess } from "../../support/process.ts";

/** Runs `work` while another user backtests five years of 5-minute bars (526,000), over and over. */
export async function duringBacktests<T>(server: ServerProcess, work: () => Promise<T>): Promise<T> {
  const { keys } = await server.createUser();
  const signals = createSignalsClient({ baseUrl: `${server.url}/signals`, key: keys.signals });
  const entry = [
    { name: "macd_bullish_cross", signal_type: "TRIGGER", timeframe: "5m", params: {} },
    { name: "adx_strong_trend", signal_type: "FILTER", timeframe: "5m", params: {} },
  ];
  const body = { asset: "BTC", interval: "5m", lookback_months: 60, strategy_json: JSON.stringify({ entry }) } as const;
  const backtest = async (): Promise<void> => {
    const { success, error } = await unwrap(signals.POST("/api/v1/backtesting/backtest", { body }));
    if (!success) throw new Error(`The backtest failed: ${error}`);
  };
  await backtest();
  let isOver = false;
  const backtesting = (async (): Promise<void> => {
    while (!isOver) await backtest();
  })();
  return work().finally(() => {
    isOver = true;
    return backtesting;
  });
}
