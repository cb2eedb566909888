type: object
additionalProperties: false
required: [requirementId, aggregationKind, targetValue, currentValue, completed]
properties:
  requirementId: {$ref: ./Id.yaml}
  aggregationKind: {type: string, enum: [count, sum, streak]}
  targetValue: {type: number, examples: [1]}
  currentValue: {type: number, examples: [1]}
  completed: {type: boolean}
