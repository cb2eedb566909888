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
  strong_correct: {type: integer, examples: [14]}
  weak_correct: {type: integer, examples: [5]}
  weak_incorrect: {type: integer, examples: [4]}
  strong_incorrect: {type: integer, examples: [9]}
  mean_return: {type: [number, "null"], examples: [0.012]}
  mean_confidence: {type: [number, "null"], examples: [0.7]}
  record_ids:
    type: array
    items: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
