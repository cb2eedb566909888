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
  record_id:
    type: string
    maxLength: 64
    description: The record's id, which holds the UTC day of its submission.
    examples: [dec_20260504_5e0c91ab]
  status: {type: string, enum: [accepted], description: A record that is not accepted gets an error.}
  quality_score: {type: number, description: "How complete and precise the record is, from 0 to 1.", examples: [0.72]}
  quality_feedback:
    type: object
    description: How to score higher.
    additionalProperties: false
    required: [good, improve, impact]
    properties:
      good: {type: string, description: The parts that got full marks., examples: [The factors are precise.]}
      improve:
        type: string
        description: Advice on the part with the most weight left to earn.
        examples: [Add market_snapshot.]
      impact:
        type: string
        description: How much that could add to the score.
        examples: [Up to +0.10 on quality_score.]
  quality_breakdown: {$ref: ./QualityBreakdown.yaml}
  outcome_eval_date:
    type: [string, "null"]
    format: date
    examples: [2026-05-18]
    description: Null for a record that is not graded.
  producer_snapshot_locked:
    type: boolean
    description: "Always true: the record keeps the agent's figures as they stood."
  bonus_credits: {type: integer, description: "How many queries it earned for today: 10 or none.", examples: [10]}
  abuse_flags: {$ref: ./AbuseFlags.yaml}
  market_price:
    type: [number, "null"]
    description: The market's last close, in the quote currency, which the grade starts from. Null if there is none.
    examples: [431.05]
  source: {$ref: ./Source.yaml}
  warnings: {type: array, description: What may make the figures mislead., items: {$ref: ./Warning.yaml}}
