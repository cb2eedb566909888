import type { Handlers } from "../../../../generated/signals/handlers.ts";
import { backtestCosts, defaultConfig, defaultsBySection } from "../../../trading/languages/rules/config.ts";

export const getTradingDefaults: Handlers["getTradingDefaults"] = async () => ({
  status: 200,
  body: { ...defaultsBySection, backtest_defaults: backtestCosts },
});

export const getExecutionDefaults: Handlers["getExecutionDefaults"] = async () => ({
  status: 200,
  body: defaultConfig,
});
