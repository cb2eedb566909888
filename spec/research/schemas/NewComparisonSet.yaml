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
  - {name: Stops compared, backtestIds: [657f997b-e6d8-4af7-8393-aa14fe257a40]}
