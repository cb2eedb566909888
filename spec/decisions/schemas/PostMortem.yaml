type: object
additionalProperties: false
required: [ref_experience_id, original_direction, actual_outcome, error_analysis, lesson]
properties:
  ref_experience_id: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  original_direction: {$ref: ./Direction.yaml}
  actual_outcome: {type: string, maxLength: 1000, pattern: \S, examples: [strong_incorrect]}
  error_analysis:
    type: string
    maxLength: 2000
    pattern: \S
    examples: [Guidance was cut by 8% inside the horizon]
  lesson:
    type: string
    maxLength: 2000
    pattern: \S
    examples: [Close swing calls before earnings]
  condition_that_caused_failure: {type: string, maxLength: 1000, examples: [earnings]}
