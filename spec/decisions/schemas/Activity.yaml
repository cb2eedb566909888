description: What was submitted and graded in the period.
type: object
additionalProperties: false
required: [submissions, evaluated, strong_correct, strong_incorrect, accuracy]
properties:
  submissions: {type: integer, description: How many records were submitted., examples: [40]}
  evaluated: {type: integer, description: How many calls were graded., examples: [32]}
  strong_correct: {type: integer, description: How many calls were right by at least the threshold., examples: [14]}
  strong_incorrect: {type: integer, description: How many were wrong by at least the threshold., examples: [9]}
  accuracy:
    type: [number, "null"]
    examples: [0.61]
    description: The fraction of strong outcomes that were correct. Null with none.
