import type { Expression } from "../../strategy/expression.ts";
import { type Distance, type EntryRule, FORM_LIMITS, type Protection, type Strategy } from "../../strategy/form.ts";
import { compileSchedule, read } from "./compile-node.ts";
import type { Risk, Rules, Settings } from "./document.ts";

const SIZE_KINDS = {
  fixed: "quantity",
  fixed_cash: "cash",
  percent_equity: "equity",
  percent_balance: "balance",
} as const;

const percent = (value: number): Distance => ({ kind: "fraction", value: value / 100 });

function protectionOf({ stopLoss, takeProfits, trailingStop }: Risk): Protection {
  const activation = trailingStop?.activateAfterPercent;
  return {
    stop: stopLoss && percent(stopLoss.value),
    targets: takeProfits?.map((target) => ({
      distance: percent(target.triggerPercent),
      closeFraction: target.closePercent / 100,
      basis: target.closeBasis,
      moveStopToEntry: target.moveStopToBreakeven,
    })),
    trailing: trailingStop && {
      distance: percent(trailingStop.distancePercent),
      activation: activation ? percent(activation) : undefined,
    },
  };
}

/** An accumulation cycle that is full gives way to the next, so that each adds its own buys and budget. */
const cyclesOf = ({ maxConcurrentPositions = 1 }: Settings): number => maxConcurrentPositions;

function entryOf({ entry, defaults }: Rules, settings: Settings): EntryRule {
  const { side, sizing } = entry.action;
  const { triggerMode = "signal", schedule, maxAdds } = settings.accumulation ?? {};
  const conditions = [triggerMode === "scheduled" ? undefined : entry.trigger, entry.setup, ...(entry.filters ?? [])];
  const items: Expression[] = conditions.flatMap((condition) => (condition ? [read(condition)] : []));
  if (triggerMode !== "signal" && schedule) items.push(compileSchedule(schedule, defaults?.timezone));
  const value = sizing.mode.startsWith("percent_") ? sizing.value / 100 : sizing.value;
  return {
    side,
    when: items.length === 1 ? items[0] : { op: "all", items },
    size: { kind: SIZE_KINDS[sizing.mode], value },
    maxTimes: maxAdds && maxAdds * cyclesOf(settings),
  };
}

function positionTerms({ defaults }: Rules, settings: Settings): Pick<Strategy, "limits" | "execution"> {
  const { positionStyle, maxConcurrentPositions = defaults?.maxConcurrentPositions, accumulation } = settings;
  if (!accumulation) return { limits: { maxOpenPositions: positionStyle === "single" ? 1 : maxConcurrentPositions } };
  const { budgetCap, targetAllocationPct, stopWhenNoCash, exitLotMatching } = accumulation;
  return {
    limits: {
      maxOpenPositions: FORM_LIMITS.openPositions,
      maxOpenCost: budgetCap && budgetCap * cyclesOf(settings),
      maxExposure: targetAllocationPct && targetAllocationPct / 100,
    },
    execution: {
      shortfall: stopWhenNoCash ? "halt" : "reduce",
      lotMatching: exitLotMatching === "weighted_average" ? "pro_rata" : exitLotMatching,
    },
  };
}

/** Everything of a strategy but its series. */
export function compileRules(rules: Rules, settings: Settings): Strategy {
  return {
    entries: [entryOf(rules, settings)],
    exits: rules.exits?.map(({ when, reason, action: { mode, value } }) => ({
      when: read(when),
      label: reason,
      size: mode === "fixed" ? { kind: "quantity", value } : { kind: "fraction", value: value / 100 },
    })),
    protection: rules.risk && protectionOf(rules.risk),
    ...positionTerms(rules, settings),
    warmupBars: rules.warmupPeriod ?? settings.warmupPeriod ?? rules.defaults?.warmupBars,
  };
}
