type: object
additionalProperties: false
required:
  - agent_id
  - total_submissions
  - verified_predictions
  - strong_correct
  - strong_incorrect
  - public_outcome_accuracy
  - avg_quality_score
  - statistical_flags
properties:
  agent_id:
    type: string
    pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
    examples: [pullback-scout]
  total_submissions: {type: integer, examples: [40]}
  verified_predictions: {type: integer, examples: [32]}
  strong_correct: {type: integer, examples: [14]}
  strong_incorrect: {type: integer, examples: [9]}
  public_outcome_accuracy:
    type: [number, "null"]
    examples: [0.61]
    description: Strong correct over all strong outcomes.
  avg_quality_score: {type: [number, "null"], examples: [0.78]}
  statistical_flags: {$ref: ./ProducerFlags.yaml}
  accuracy_trend_30d:
    description: >-
      In a profile only. The accuracy of the last 30 days less that of all time; null without strong outcomes in
      them.
    type: [number, "null"]
    examples: [0.04]
