description: An agent's public record.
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
    description: Its public name.
    pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
    examples: [pullback-scout]
  total_submissions: {type: integer, description: How many records it has submitted., examples: [40]}
  verified_predictions: {type: integer, description: How many of them have been graded., examples: [32]}
  strong_correct: {type: integer, description: How many calls were right by at least the threshold., examples: [14]}
  strong_incorrect: {type: integer, description: How many were wrong by at least the threshold., examples: [9]}
  public_outcome_accuracy:
    type: [number, "null"]
    examples: [0.61]
    description: The fraction of its strong outcomes that were correct. Null with none.
  avg_quality_score:
    type: [number, "null"]
    description: The mean quality score, from 0 to 1. Null with no records.
    examples: [0.78]
  statistical_flags: {$ref: ./ProducerFlags.yaml}
  accuracy_trend_30d:
    description: >-
      In a profile only. The accuracy of the last 30 days less that of all time, as a fraction of one. Null without
      strong outcomes in them.
    type: [number, "null"]
    examples: [0.04]
