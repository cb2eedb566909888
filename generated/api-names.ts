// Generated from spec/ by `npm run generate`. Do not edit.

export const apiNames = [
  "autotrade",
  "brokerage",
  "decisions",
  "gateway",
  "journal",
  "predictions",
  "research",
  "signals"
] as const;
