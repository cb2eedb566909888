type: object
description: Fractions, so 0.05 is 5%. Price distances are divided by the leverage. An `entryPct` above 1 is a percentage.
additionalProperties: false
properties:
  risk:
    type: object
    description: Exits that protect each entry.
    additionalProperties: false
    properties:
      stopLossPct:
        type: number
        minimum: 0
        maximum: 100
        description: The loss that closes a position, as a fraction of its margin. At 2× leverage, 0.1 is a 5% move.
        examples: [0.05]
      takeProfitPct:
        type: number
        minimum: 0
        maximum: 100
        description: The gain that closes a position, as a fraction of its margin.
        examples: [0.1]
      trailing:
        type: object
        description: A stop that follows the best price. It takes the target's place.
        additionalProperties: false
        properties:
          enabled: {type: boolean, description: It also needs `pct`.}
          pct:
            type: number
            minimum: 0
            maximum: 1
            description: How far behind the best price it stays, as a fraction. It is divided by the leverage.
            examples: [0.03]
          activationPct:
            type: number
            minimum: 0
            maximum: 100
            description: The gain at which it starts to follow, as a fraction of the margin.
            examples: [0.02]
  position:
    type: object
    description: The size of an entry.
    additionalProperties: false
    properties:
      entryPct:
        type: number
        minimum: 0
        maximum: 100
        description: The fraction of equity that an entry puts up, or above 1 a percentage. Default all of it.
        examples: [1]
  execution:
    type: object
    description: When a signal fills.
    additionalProperties: false
    properties:
      signalTiming:
        type: string
        description: "`same_bar_close`, `current_bar_close` and `close` also mean `bar_close`."
        enum: [next_bar_open, bar_close]
  scale:
    type: object
    description: Rules that add to an open position, or close part of it.
    additionalProperties: false
    properties:
      trendAdd: {$ref: ScaleRule.yaml, description: Adds as the price moves in the position's favour.}
      dcaAdd: {$ref: ScaleRule.yaml, description: Adds as the price moves against it.}
      trendReduce: {$ref: ScaleRule.yaml, description: Closes part as the price moves in its favour.}
      adverseReduce: {$ref: ScaleRule.yaml, description: Closes part as the price moves against it.}
