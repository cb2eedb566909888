description: How the group's records turned out.
type: object
additionalProperties: false
required:
  - strong_correct
  - weak_correct
  - weak_incorrect
  - strong_incorrect
  - mean_return
  - mean_confidence
  - record_ids
properties:
  strong_correct: {type: integer, description: How many calls were right by at least the threshold., examples: [14]}
  weak_correct: {type: integer, description: How many were right by less., examples: [5]}
  weak_incorrect: {type: integer, description: How many were wrong by less than the threshold., examples: [4]}
  strong_incorrect: {type: integer, description: How many were wrong by at least the threshold., examples: [9]}
  mean_return:
    type: [number, "null"]
    description: >-
      The price's mean change over the horizon, as a fraction of one and whichever way the call went. For backtests,
      their mean `total_return`.
    examples: [0.012]
  mean_confidence:
    type: [number, "null"]
    description: The mean of the confidences that were stated, from 0 to 1.
    examples: [0.7]
  record_ids:
    type: array
    description: The group's ten newest records.
    items: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
