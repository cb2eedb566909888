type: object
additionalProperties: false
properties:
  enabled: {type: boolean, description: The rule also needs `stepPct` and `sizePct`.}
  stepPct:
    type: number
    minimum: 0
    maximum: 100
    description: The move that sets it off, as a fraction of the price. It is divided by the leverage.
    examples: [0.02]
  sizePct:
    type: number
    minimum: 0
    maximum: 1
    description: The fraction of equity to add, or of the position to close.
    examples: [0.25]
  maxTimes:
    type: integer
    minimum: 0
    maximum: 100
    description: How many times it may act on one position. Default 100.
    examples: [2]
