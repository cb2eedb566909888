import { after, later, type Step } from "../../contract/steps.ts";

const paperStrategy: Step = async (walker) => ({
  params: { strategy_id: (await walker.call("createStrategy", { body: { status: "paper" } })).strategy.id },
});

export const steps: Record<string, Step> = {
  getSignal: () => ({ params: { name: "is_above_sma" } }),
  evaluateSignal: () => ({ params: { name: "is_above_sma" } }),
  evaluateStrategy: paperStrategy,
  updateExecutionState: async (walker) => ({
    params: { strategy_id: (await walker.call("createStrategy")).strategy.id },
  }),
  unarchiveStrategy: after("archiveStrategy"),
  archiveBacktest: async (walker) => ({ params: { backtest_id: (await walker.call("submitBacktest")).backtest_id } }),
  unarchiveBacktest: after("archiveBacktest"),
  async getPosition(walker) {
    const entry = ["TRIGGER", "FILTER"].map((signal_type) => ({
      name: "daily_return_negative",
      signal_type,
      timeframe: "5m",
      params: { threshold: 100 },
    }));
    const { id } = (await walker.call("createStrategy", { body: { status: "paper", entry } })).strategy;
    await walker.call("platform advanceClock", await later(walker, 15));
    return { params: { position_id: `${id}-1` } };
  },
};

export const sharedByDesign = /^((get|evaluate)Signal|getMarketData)$/;
