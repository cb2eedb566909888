description: What was learned from an earlier record.
type: object
additionalProperties: false
required: [ref_experience_id, original_direction, actual_outcome, error_analysis, lesson]
properties:
  ref_experience_id:
    type: string
    maxLength: 64
    description: The `record_id` of that record.
    examples: [dec_20260504_5e0c91ab]
  original_direction: {$ref: ./Direction.yaml, description: What it had expected.}
  actual_outcome:
    type: string
    maxLength: 1000
    pattern: \S
    description: What happened, in your own words.
    examples: [strong_incorrect]
  error_analysis:
    type: string
    description: Why the call went wrong.
    maxLength: 2000
    pattern: \S
    examples: [Guidance was cut by 8% inside the horizon]
  lesson:
    type: string
    description: What to do differently.
    maxLength: 2000
    pattern: \S
    examples: [Close swing calls before earnings]
  condition_that_caused_failure:
    type: string
    maxLength: 1000
    description: The market condition that was to blame.
    examples: [earnings]
