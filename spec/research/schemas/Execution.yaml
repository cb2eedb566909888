type: object
description: By default there are no costs. An order role picks the fee rate.
additionalProperties: false
properties:
  entryOrderRole: {type: string, enum: [taker, maker], description: The fee rate that entries pay. Default `taker`.}
  exitOrderRole: {type: string, enum: [taker, maker], description: The fee rate that signal exits pay. Default `taker`.}
  riskOrderRole:
    type: string
    enum: [taker, maker]
    description: The fee rate that stops and targets pay. Default `taker`.
  feeModel:
    type: object
    description: Fees, by the value traded so far.
    additionalProperties: false
    required: [kind, tiers]
    properties:
      kind: {type: string, enum: [tiered_maker_taker], description: There is only one model.}
      tiers:
        type: array
        description: The highest that has been reached applies. One must start at 0.
        items:
          type: object
          additionalProperties: false
          required: [minCumulativeNotional, makerRate, takerRate]
          properties:
            minCumulativeNotional:
              type: number
              minimum: 0
              maximum: 1000000000000000000
              description: The value traded so far at which the tier starts, in the account's currency.
              examples: [0]
            makerRate:
              type: number
              minimum: -0.1
              maximum: 0.5
              description: The fee, as a fraction of a fill's value. A rebate is negative.
              examples: [0.001]
            takerRate:
              type: number
              minimum: -0.1
              maximum: 0.5
              description: The same for a taker. The fraction 0.001 is 0.1%.
              examples: [0.001]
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
