type: object
additionalProperties: false
properties:
  enabled: {type: boolean}
  stepPct: {type: number, minimum: 0, maximum: 100, examples: [0.02]}
  sizePct: {type: number, minimum: 0, maximum: 1, examples: [0.25]}
  maxTimes: {type: integer, minimum: 0, maximum: 100, examples: [2]}
