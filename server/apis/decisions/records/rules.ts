// What a submission must hold beyond its schema.

import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import { type FieldIssue, invalidField, invalidFields } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { refusal } from "../dialect.ts";
import type { Submission } from "../tables.ts";

const CLOCK_SKEW_MS = 30_000;

const HORIZON_DAYS: Record<Schemas["TimeFrameType"], [min: number, max: number]> = {
  day_trade: [1, 3],
  swing: [4, 60],
  position: [30, 120],
  long_term: [90, 365],
  backtest: [1, 3650],
};

const REQUIRED: Record<Schemas["ExperienceType"], readonly (keyof Submission)[]> = {
  analysis: ["direction", "key_factors"],
  backtest: ["backtest_period", "backtest_result"],
  risk_signal: ["risk_signal"],
  post_mortem: ["post_mortem"],
};

function checkTypeFields(submission: Submission): void {
  const type = submission.experience_type ?? "analysis";
  const issues: FieldIssue[] = [];
  for (const [owner, fields] of Object.entries(REQUIRED)) {
    for (const field of fields) {
      const isGiven = submission[field] !== undefined;
      if (owner === type && !isGiven) {
        issues.push({ in: "body", field, rule: "required", problem: `is required when experience_type is ${type}` });
      } else if (owner !== type && owner !== "analysis" && isGiven) {
        issues.push({ in: "body", field, rule: "value", problem: `is allowed only when experience_type is ${owner}` });
      }
    }
  }
  if (issues.length > 0) throw invalidFields(issues);
  if (type === "analysis" && submission.key_factors?.length === 0) {
    throw refusal(
      "invalid",
      "EMPTY_KEY_FACTORS",
      "key_factors is empty.",
      'Give 1 to 10, such as {"factor": "RSI 14 is under 30"}.',
    );
  }
}

function checkHorizon({ time_frame: { type, horizon_days: days }, experience_type }: Submission): void {
  const [min, max] = HORIZON_DAYS[type];
  if (experience_type === "backtest" && type !== "backtest") {
    throw refusal(
      "invalid",
      "INVALID_TIME_FRAME",
      `A backtest cannot have the time frame ${type}.`,
      "Set time_frame.type to backtest.",
    );
  }
  if (days >= min && days <= max) return;
  const message = `time_frame.horizon_days is ${days}, and ${type} takes ${min} to ${max}.`;
  throw refusal("invalid", "INVALID_TIME_FRAME", message, `Use ${min} to ${max} days, or another time_frame.type.`);
}

export function checkSubmission(submission: Submission, now: Date): void {
  checkTypeFields(submission);
  checkHorizon(submission);
  for (const field of ["data_cutoff", "decision_time"] as const) {
    const stated = submission[field];
    if (stated && momentOf(stated).getTime() > now.getTime() + CLOCK_SKEW_MS) {
      throw invalidField(field, `must not be after the server's time, ${now.toISOString()}`);
    }
  }
  const period = submission.backtest_period;
  if (period && period.end < period.start) throw invalidField("backtest_period.end", "must not be before its start");
}

/** Only a call about the future can be graded. */
export function isGraded({ experience_type = "analysis", time_frame }: Submission): boolean {
  return experience_type === "analysis" && time_frame.type !== "backtest";
}

/** How methods, patterns and conditions are stored and searched. */
export function label(text = ""): string {
  return text.trim().toLowerCase();
}
