type: object
additionalProperties: false
required: [requirementId, aggregationKind, targetValue, currentValue, completed]
properties:
  requirementId: {$ref: ./Id.yaml, description: It is the same for every user.}
  aggregationKind:
    type: string
    enum: [count, sum, streak]
    description: It counts events, sums dollars traded, or counts UTC days in a row.
  targetValue:
    type: number
    description: "What is needed: a count, dollars or days, as `aggregationKind` says."
    examples: [1]
  currentValue:
    type: number
    description: How far the user has come, in the same unit. It stops at the target.
    examples: [1]
  completed: {type: boolean, description: Whether the target has been reached.}
