type: object
description: A field that the kind does not use is refused.
additionalProperties: false
required: [kind]
properties:
  kind:
    type: string
    enum: [fixed, none, volatility_scaled]
    description: No slippage, a fixed distance, or one that follows volatility.
  unit: {description: For `fixed`., type: string, enum: [bps, ticks]}
  value:
    description: For `fixed`, in basis points or ticks, as `unit` says.
    type: number
    minimum: 0
    maximum: 5000
    examples: [5]
  tickSize:
    description: >-
      For `ticks`, one tick in the quote currency. Default 0.01 for stocks, and for coins priced at 10 or more.
    type: number
    exclusiveMinimum: 0
    maximum: 1000000
    examples: [0.01]
  reference:
    description: For `volatility_scaled`, as are the fields below.
    type: string
    enum: [atr_pct, bar_range_pct]
  multiplier:
    description: The fraction of the reference that each fill slips.
    type: number
    minimum: 0
    maximum: 1000
    examples: [0.05]
  atrPeriod:
    type: integer
    minimum: 1
    maximum: 10000
    description: How many bars the ATR is taken over. Default 14.
    examples: [14]
  minBps:
    type: number
    minimum: 0
    maximum: 5000
    description: The least slippage, in basis points. Default 0.
    examples: [1]
  maxBps:
    type: number
    minimum: 0
    maximum: 5000
    description: The most slippage, in basis points. Default 5,000.
    examples: [50]
examples: [{kind: fixed, unit: bps, value: 2}]
