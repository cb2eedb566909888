type: object
additionalProperties: false
required: [code, path, field, severity, message, suggestion]
properties:
  code: {type: string, examples: [UNKNOWN_INDICATOR]}
  path: {type: string, examples: ["signalGraph.nodes[0].indicator"]}
  field: {description: The first part of the path., type: string, examples: [signalGraph]}
  severity: {type: string, enum: [error, warning]}
  message: {type: string, examples: [There is no indicator named "emma".]}
  suggestion: {type: string, examples: ['Use "ema", the nearest name.']}
  suggestedValue:
    type: [string, number]
    description: What to put at `path`, where one value mends the issue.
    examples: [ema]
