import type { Schemas } from "../../../generated/research/handlers.ts";
import { limitFor, tierOf, type User } from "../../runtime/identity/users.ts";

/** For each workspace, by its owner's tier. Keys, and comparison sets outside `plus`, are as the vendor has them. */
const allowances = {
  keys: { free: 5, plus: 20, pro: 50, team: 50 },
  conditions: { free: 10, plus: 30, pro: 100, team: 300 },
  strategies: { free: 25, plus: 200, pro: 2_000, team: 10_000 },
  retainedStrategies: { free: 50, plus: 400, pro: 4_000, team: 20_000 },
  savedResults: { free: 100, plus: 1_000, pro: 10_000, team: 50_000 },
  monthlyCredits: { free: 100, plus: 1_000, pro: 10_000, team: 50_000 },
  monitors: { free: 5, plus: 25, pro: 100, team: 500 },
  blocks: { free: 50, plus: 200, pro: 1_000, team: 2_000 },
  analysisRuns: { free: 25, plus: 200, pro: 1_000, team: 2_000 },
  comparisonSets: { free: 5, plus: 15, pro: 30, team: 100 },
  backtestsInSet: { free: 10, plus: 20, pro: 30, team: 50 },
} as const;

export function allowance(owner: User, name: keyof typeof allowances): number {
  return limitFor(owner, "research", allowances[name]);
}

export function shownTier(owner: User): Schemas["Tier"] {
  const tier = tierOf(owner, "research");
  return tier === "free" || tier === "plus" || tier === "pro" ? tier : "team";
}
