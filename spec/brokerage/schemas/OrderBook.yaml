type: object
description: The latest quote, as a book of one level. An order of any size fills at it.
additionalProperties: false
required: [t, b, a]
properties:
  t: {type: string, format: date-time, description: When the latest bar closed., examples: ['2026-03-02T16:00:00Z']}
  b: {type: array, items: {$ref: ./BookLevel.yaml}, description: The one bid.}
  a: {type: array, items: {$ref: ./BookLevel.yaml}, description: The one ask.}
