type: object
additionalProperties: false
required: [code, path, field, severity, message, suggestion]
properties:
  code:
    type: string
    description: The kind of issue, for programs. The capabilities explain each.
    examples: [UNKNOWN_INDICATOR]
  path: {type: string, description: Where it is in the request., examples: ["signalGraph.nodes[0].indicator"]}
  field: {description: The first part of the path., type: string, examples: [signalGraph]}
  severity: {type: string, enum: [error, warning], description: Only an error blocks.}
  message: {type: string, description: "What is wrong, for people.", examples: [There is no indicator named "emma".]}
  suggestion: {type: string, description: How to mend it., examples: ['Use "ema", the nearest name.']}
  suggestedValue:
    type: [string, number]
    description: What to put at `path`, in that field's unit, where one value mends the issue.
    examples: [ema]
