type: object
description: By default there are no costs. An order role picks the fee rate.
additionalProperties: false
properties:
  entryOrderRole: {type: string, enum: [taker, maker]}
  exitOrderRole: {type: string, enum: [taker, maker]}
  riskOrderRole: {type: string, enum: [taker, maker]}
  feeModel:
    type: object
    additionalProperties: false
    required: [kind, tiers]
    properties:
      kind: {type: string, enum: [tiered_maker_taker]}
      tiers:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [minCumulativeNotional, makerRate, takerRate]
          properties:
            minCumulativeNotional: {type: number, minimum: 0, maximum: 1000000000000000000, examples: [0]}
            makerRate: {type: number, minimum: -0.1, maximum: 0.5, examples: [0.001]}
            takerRate: {type: number, minimum: -0.1, maximum: 0.5, examples: [0.001]}
        minItems: 1
        maxItems: 50
  slippage: {$ref: Slippage.yaml}
  insufficientCash:
    description: Whether an entry that cash cannot cover is cut down, the default, or skipped.
    type: string
    enum: [reduce, skip]
  quantityStep:
    description: "Quantities are rounded down to a multiple of this: 1 for whole shares."
    type: number
    minimum: 1e-12
    maximum: 1000000000
    examples: [1]
examples: [{slippage: {kind: fixed, unit: bps, value: 2}}]
