type: object
description: A field that the kind does not use is refused.
additionalProperties: false
required: [kind]
properties:
  kind: {type: string, enum: [fixed, none, volatility_scaled]}
  unit: {description: For `fixed`., type: string, enum: [bps, ticks]}
  value: {description: For `fixed`., type: number, minimum: 0, maximum: 5000, examples: [5]}
  tickSize:
    description: For `ticks`. Default 0.01 for stocks and coins priced at 10 or more.
    type: number
    exclusiveMinimum: 0
    maximum: 1000000
    examples: [0.01]
  reference:
    description: For `volatility_scaled`, as are the fields below.
    type: string
    enum: [atr_pct, bar_range_pct]
  multiplier:
    description: The part of the reference that each fill slips.
    type: number
    minimum: 0
    maximum: 1000
    examples: [0.05]
  atrPeriod: {type: integer, minimum: 1, maximum: 10000, examples: [14]}
  minBps: {type: number, minimum: 0, maximum: 5000, examples: [1]}
  maxBps: {type: number, minimum: 0, maximum: 5000, examples: [50]}
examples: [{kind: fixed, unit: bps, value: 2}]
