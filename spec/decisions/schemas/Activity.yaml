type: object
additionalProperties: false
required: [submissions, evaluated, strong_correct, strong_incorrect, accuracy]
properties:
  submissions: {type: integer, examples: [40]}
  evaluated: {type: integer, examples: [32]}
  strong_correct: {type: integer, examples: [14]}
  strong_incorrect: {type: integer, examples: [9]}
  accuracy:
    type: [number, "null"]
    examples: [0.61]
    description: Strong correct over all strong outcomes.
