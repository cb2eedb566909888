type: object
additionalProperties: false
required: [signals, total, limit, offset]
properties:
  signals: {type: array, items: {$ref: Signal.yaml}}
  total: {type: integer, examples: [1]}
  limit: {type: integer, examples: [50]}
  offset: {type: integer, examples: [0]}
