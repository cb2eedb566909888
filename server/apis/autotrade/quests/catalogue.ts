import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { idNamed } from "../identifiers.ts";

/** What is counted for each user, and how. A streak counts UTC days in a row. */
export const metrics = {
  deposits: "count",
  activations: "count",
  trades: "count",
  volumeUsd: "sum",
  tradingDays: "streak",
  questions: "count",
  strategies: "count",
  deployments: "count",
} as const satisfies Record<string, Schemas["Requirement"]["aggregationKind"]>;

export type Metric = keyof typeof metrics;

export interface Quest {
  id: string;
  title: string;
  description: string;
  award: number;
  targets: [Metric, number][];
  /** It stays locked until this one is completed. */
  after?: Quest;
}

/** `name` fixes the id under which claims are stored, so it must never change. */
function quest(
  name: string,
  title: string,
  award: number,
  description: string,
  targets: Quest["targets"],
  after?: Quest,
): Quest {
  return { id: idNamed(`quest ${name}`), title, description, award, targets, after };
}

const firstTrade: Quest = quest("trade", "First Trade", 100, "Have an order filled.", [["trades", 1]]);
const strategist: Quest = quest("strategy", "Strategist", 50, "Save a strategy.", [["strategies", 1]]);

export const quests: readonly Quest[] = [
  quest("deposit", "First Deposit", 50, "Receive a deposit.", [["deposits", 1]]),
  quest("activation", "Autopilot", 100, "Switch the auto-trader on.", [["activations", 1]]),
  firstTrade,
  quest("volume", "Four Figures", 200, "Trade $1,000 in all.", [["volumeUsd", 1000]]),
  quest("streak", "Three in a Row", 300, "Trade on three days in a row.", [["tradingDays", 3]]),
  quest("question", "Second Opinion", 25, "Ask an agent a question.", [["questions", 1]]),
  strategist,
  quest("arena", "Contender", 250, "Deploy a strategy to the arena.", [["deployments", 1]], strategist),
  quest(
    "regular",
    "Regular",
    500,
    "Make 25 trades, and trade $10,000 in all.",
    [
      ["trades", 25],
      ["volumeUsd", 10_000],
    ],
    firstTrade,
  ),
];
