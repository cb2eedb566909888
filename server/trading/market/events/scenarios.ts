// Named sets of market events.
import { MINUTE_MS } from "../../bars.ts";
import { ALWAYS_OPEN, sessionFrom } from "../../instruments/calendars.ts";
import type { NewEvent, Plan } from "./stage.ts";

interface Scenario {
  description: string;
  /** It waits for a session that has not opened yet, unless the market never shuts. */
  isAtOpen?: boolean;
  /** `after` is in minutes from the start. */
  steps: (Omit<NewEvent, "atMs"> & { after: number })[];
}

export type ScenarioName = "flash_crash" | "gap_down" | "halt_reopens_lower" | "bear_market" | "short_squeeze";

const DAY = 1440;

export const SCENARIOS: Readonly<Record<ScenarioName, Scenario>> = {
  flash_crash: {
    description: "The price falls 20% in 10 minutes, stays down for 5, and wins it all back in the next 30.",
    steps: [
      { after: 0, kind: "move", minutes: 10, percent: -20 },
      { after: 15, kind: "move", minutes: 30, percent: 25 },
    ],
  },
  gap_down: {
    description: "The next session opens 12% lower. A market that never shuts gaps at once.",
    isAtOpen: true,
    steps: [{ after: 0, kind: "gap", percent: -12 }],
  },
  halt_reopens_lower: {
    description:
      "Trading halts for 30 minutes and reopens 15% lower. Moves are three times as large for the next hour.",
    steps: [
      { after: 0, kind: "halt", minutes: 30 },
      { after: 30, kind: "gap", percent: -15 },
      { after: 30, kind: "volatility", minutes: 60, factor: 3 },
    ],
  },
  bear_market: {
    description: "The price loses 40% over 180 days, in two legs with a 20-day rally of 12.5% between them.",
    steps: [
      { after: 0, kind: "move", minutes: 70 * DAY, percent: -20 },
      { after: 70 * DAY, kind: "move", minutes: 20 * DAY, percent: 12.5 },
      { after: 90 * DAY, kind: "move", minutes: 90 * DAY, percent: -100 / 3 },
    ],
  },
  short_squeeze: {
    description: "The price rises 60% in two hours, and gives a quarter of its value back in the next two.",
    steps: [
      { after: 0, kind: "move", minutes: 120, percent: 60 },
      { after: 120, kind: "move", minutes: 120, percent: -25 },
    ],
  },
};

/** A scenario begins when the market is open. */
export function planOf(scenario: ScenarioName): Plan {
  const { steps, isAtOpen } = SCENARIOS[scenario];
  return (atMs, calendar): NewEvent[] => {
    const session = sessionFrom(calendar, atMs);
    const waits = isAtOpen && calendar !== ALWAYS_OPEN && session.opensMs < atMs;
    const startMs = Math.max(atMs, (waits ? sessionFrom(calendar, session.closesMs) : session).opensMs);
    return steps.map(({ after, ...step }) => ({ ...step, scenario, atMs: startMs + after * MINUTE_MS }));
  };
}
