type: object
additionalProperties: false
required:
  - record_id
  - status
  - quality_score
  - quality_feedback
  - quality_breakdown
  - outcome_eval_date
  - producer_snapshot_locked
  - bonus_credits
  - abuse_flags
  - market_price
  - source
  - warnings
properties:
  record_id: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  status: {type: string, enum: [accepted]}
  quality_score: {type: number, examples: [0.72]}
  quality_feedback:
    type: object
    additionalProperties: false
    required: [good, improve, impact]
    properties:
      good: {type: string, examples: [The factors are precise.]}
      improve: {type: string, examples: [Add market_snapshot.]}
      impact: {type: string, examples: [Up to +0.10 on quality_score.]}
  quality_breakdown: {$ref: ./QualityBreakdown.yaml}
  outcome_eval_date:
    type: [string, "null"]
    format: date
    examples: [2026-05-18]
    description: Null for a record that is not graded.
  producer_snapshot_locked: {type: boolean}
  bonus_credits: {type: integer, examples: [10]}
  abuse_flags: {$ref: ./AbuseFlags.yaml}
  market_price: {type: [number, "null"], examples: [431.05]}
  source: {$ref: ./Source.yaml}
  warnings: {type: array, items: {$ref: ./Warning.yaml}}
