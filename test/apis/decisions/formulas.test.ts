import fc from "fast-check";
import { expect, test } from "vitest";
import { grade } from "../../../server/apis/decisions/outcomes/grading.ts";
import { scoreQuality } from "../../../server/apis/decisions/quality/score.ts";
import { call } from "./agent.ts";

const score = (...factors: string[]) =>
  scoreQuality({ ...call, key_factors: factors.map((factor) => ({ factor })) }).pct;

test("precision raises the score; repeats, padding and confidence do not", () => {
  const precise = "RSI 14 turned up from 31";
  expect([score("looks good", "feels strong"), score(precise), score(precise, "Margins rose 3%")]).toEqual([
    40, 56, 72,
  ]);
  expect(score(precise, precise, `${precise} and so I really like it`, "RSI 14 turned up from 32")).toBe(56);
  expect(score("looks good ".repeat(50), "1 2 3")).toBe(40);
  expect(scoreQuality({ ...call, confidence: 1 })).toEqual(scoreQuality(call));
});

test("a worked grade", () => {
  const graded = grade(
    { ...call, confidence: 0.8, price_targets: { target: 110, stop_loss: 96 } },
    { entry: 100, exit: 105, open: [100], high: [106], low: [98] },
  );
  expect(graded).toMatchObject({ result_bucket: "strong_correct", overall_score: 3.27, overall_grade: "B+" });
  expect(graded.grade_breakdown).toMatchObject({
    direction: 4,
    magnitude: 2,
    risk_management: 3,
    timing: 3.5,
    calibration: 3.84,
  });
});

test.each([
  [100.5, "strong_correct"],
  [99, "weak_correct"],
  [102, "weak_incorrect"],
  [96, "strong_incorrect"],
])("a neutral call that ends at %d is %s", (exit, bucket) => {
  expect(
    grade({ ...call, direction: "neutral" }, { entry: 100, exit, open: [], high: [], low: [] }).result_bucket,
  ).toBe(bucket);
});

test("scores stay in range, and a stated price never changes the bucket", () => {
  const price = fc.integer({ min: 1, max: 300 });
  const direction = fc.constantFrom("bullish", "bearish", "neutral");
  const property = fc.property(
    direction,
    fc.array(price, { minLength: 6, maxLength: 6 }),
    (direction, [entry, exit, swing, stated, target, stop_loss]) => {
      const path = { entry, exit, open: [entry], high: [Math.max(swing, exit)], low: [Math.min(swing, exit)] };
      const graded = grade(
        { ...call, direction, price_at_decision: stated, price_targets: { target, stop_loss } },
        path,
      );
      expect(Object.values(graded.grade_breakdown!).every((part) => part >= 0 && part <= 4)).toBe(true);
      expect(graded.result_bucket).toBe(grade({ ...call, direction }, path).result_bucket);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});
