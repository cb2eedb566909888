type: object
additionalProperties: false
required: [name, backtestIds]
properties:
  name: {type: string, minLength: 1, maxLength: 120, examples: [Stops compared], description: Shown in lists.}
  notes:
    description: Your own notes. Null clears them.
    type: [string, "null"]
    maxLength: 5000
    examples: [The wider stop trades less.]
  backtestIds:
    description: Backtests of this workspace, in order. The tier limits how many.
    type: array
    items: {$ref: Id.yaml}
    maxItems: 1000
examples:
  - {name: Stops compared, backtestIds: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]}
