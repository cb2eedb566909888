import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import { round } from "../figures.ts";
import type { Submission } from "../tables.ts";
import { distinctScores, precisionOf, statementsOf, wordsOf } from "./wording.ts";

type Breakdown = Schemas["QualityBreakdown"];
type Part = keyof Breakdown;

export interface Quality {
  pct: number;
  breakdown: Breakdown;
  feedback: Schemas["Receipt"]["quality_feedback"];
}

export const BONUS_QUALITY_PCT = 60;

const PARTS: readonly { name: Part; weightPct: number; advice: string }[] = [
  { name: "required_fields", weightPct: 40, advice: "Fill in the required fields." },
  {
    name: "factor_specificity",
    weightPct: 32,
    advice: "Give two different key_factors that each name an indicator or event, with a figure.",
  },
  {
    name: "market_snapshot_completeness",
    weightPct: 10,
    advice: "Add market_snapshot, with two readings in each of technical, fundamental, sentiment and macro.",
  },
  {
    name: "risk_identification",
    weightPct: 7,
    advice: "Add three different identified_risks, each naming an event or a figure.",
  },
  { name: "price_targets_provided", weightPct: 5, advice: "Add price_targets with entry, target and stop_loss." },
  {
    name: "method_provided",
    weightPct: 4,
    advice: "Add approach with perspective_type, method, primary_indicators and data_sources.",
  },
  { name: "execution_info_provided", weightPct: 2, advice: "Add execution_info." },
];

function isFilled(value: unknown): boolean {
  if (typeof value === "string") return value.trim() !== "";
  return typeof value === "object" ? Object.values(value ?? {}).some(isFilled) : value !== undefined;
}

function filledShare(fields: object | undefined, wanted: number): number {
  return Math.min(1, Object.values(fields ?? {}).filter(isFilled).length / wanted);
}

function meanOfBest(scores: readonly number[], count: number): number {
  return (
    scores
      .toSorted((a, b) => b - a)
      .slice(0, count)
      .reduce((sum, score) => sum + score, 0) / count
  );
}

function riskDepth(text: string): number {
  return wordsOf(text).length === 0 ? 0 : 0.5 + precisionOf(text) / 2;
}

function breakdownOf(submission: Submission): Breakdown {
  const sections = Object.values(submission.market_snapshot ?? {}).map((section) => filledShare(section, 2));
  const reasons = [
    ...distinctScores(statementsOf(submission), precisionOf),
    filledShare(submission.backtest_result, 4),
  ];
  return {
    required_fields: 1,
    factor_specificity: round(meanOfBest(reasons, 2)),
    market_snapshot_completeness: meanOfBest(sections, 4),
    risk_identification: round(meanOfBest(distinctScores(submission.identified_risks ?? [], riskDepth), 3)),
    price_targets_provided: round(filledShare(submission.price_targets, 3)),
    method_provided: filledShare(submission.approach, 4),
    execution_info_provided: filledShare(submission.execution_info, 1),
  };
}

export function scoreQuality(submission: Submission): Quality {
  const breakdown = breakdownOf(submission);
  const gaps = PARTS.map((part) => ({ ...part, gapPct: part.weightPct * (1 - breakdown[part.name]) }));
  const [widest] = gaps.toSorted((a, b) => b.gapPct - a.gapPct);
  const complete = gaps.filter(({ gapPct }) => gapPct === 0).map(({ name }) => name);
  return {
    pct: Math.round(gaps.reduce((left, { gapPct }) => left - gapPct, 100)),
    breakdown,
    feedback: {
      good: `Full marks for ${complete.join(", ")}.`,
      improve: widest.gapPct > 0 ? widest.advice : "Nothing is missing.",
      impact: `Up to +${(widest.gapPct / 100).toFixed(2)} on quality_score.`,
    },
  };
}
