// What the shapes of the rules and the settings cannot state.
import { checkTimezone } from "./check-node.ts";
import type { Rules, Settings } from "./document.ts";
import type { Issues } from "./issues.ts";

export function checkRules({ defaults, entry, exits = [] }: Rules, path: string, issues: Issues): void {
  checkTimezone(defaults?.timezone, `${path}.defaults.timezone`, issues);
  const amounts = [
    { at: "entry.action.sizing", ...entry.action.sizing },
    ...exits.map(({ action }, index) => ({ at: `exits[${index}].action`, ...action })),
  ];
  for (const { at, mode, value } of amounts) {
    if (!mode.startsWith("percent_") || value <= 100) continue;
    issues.add("INVALID_VALUE", `${path}.${at}.value`, `${mode} must be at most 100.`, "Set value to 100.", 100);
  }
}

function checkAccumulation(accumulation: Settings["accumulation"], issues: Issues): void {
  const path = "settings.accumulation";
  if (!accumulation) {
    const suggestion = 'Add accumulation, such as {"triggerMode": "signal", "maxAdds": 10}.';
    issues.add("MISSING_FIELD", path, "The accumulate style needs accumulation.", suggestion);
    return;
  }
  const { triggerMode, schedule, maxAdds, budgetCap, targetAllocationPct } = accumulation;
  if (triggerMode !== "signal" && !schedule) {
    const suggestion = 'Add schedule, such as {"cadence": "weekly", "weekday": 1}.';
    issues.add("MISSING_FIELD", `${path}.schedule`, `${triggerMode} needs a schedule.`, suggestion);
  } else if (triggerMode === "signal" && schedule) {
    const suggestion = "Remove schedule, or set triggerMode to scheduled_and_signal.";
    issues.add("FIELD_IGNORED", `${path}.schedule`, "The signal mode follows no schedule.", suggestion);
  }
  if (!(maxAdds || budgetCap || targetAllocationPct)) {
    const suggestion = "Add maxAdds, budgetCap or targetAllocationPct.";
    issues.add("MISSING_FIELD", `${path}.maxAdds`, "Accumulation needs a limit.", suggestion, 10);
  }
}

export function checkSettings(settings: Settings, issues: Issues): void {
  const { positionStyle: style, maxConcurrentPositions: positions, accumulation } = settings;
  const path = "settings.maxConcurrentPositions";
  if (style === "accumulate") checkAccumulation(accumulation, issues);
  else if (accumulation) {
    const [message, suggestion] = ["accumulation needs the accumulate style.", "Set positionStyle to accumulate."];
    issues.add("SETTINGS_CONFLICT", "settings.positionStyle", message, suggestion, "accumulate");
  }
  if (style === "pyramid" && positions === undefined) {
    issues.add("MISSING_FIELD", path, "The pyramid style needs a limit.", "Add maxConcurrentPositions: 1 to 100.", 2);
  } else if (style === "single" && (positions ?? 1) > 1) {
    const suggestion = "Remove maxConcurrentPositions, or set positionStyle to pyramid.";
    issues.add("SETTINGS_CONFLICT", path, `The ${style} style takes no maxConcurrentPositions.`, suggestion, 1);
  }
}
