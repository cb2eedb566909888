type: object
description: Fractions, so 0.05 is 5%. Price distances are divided by the leverage. An `entryPct` above 1 is a percentage.
additionalProperties: false
properties:
  risk:
    type: object
    additionalProperties: false
    properties:
      stopLossPct: {type: number, minimum: 0, maximum: 100, examples: [0.05]}
      takeProfitPct: {type: number, minimum: 0, maximum: 100, examples: [0.1]}
      trailing:
        type: object
        additionalProperties: false
        properties:
          enabled: {type: boolean}
          pct: {type: number, minimum: 0, maximum: 1, examples: [0.03]}
          activationPct: {type: number, minimum: 0, maximum: 100, examples: [0.02]}
  position:
    type: object
    additionalProperties: false
    properties: {entryPct: {type: number, minimum: 0, maximum: 100, examples: [1]}}
  execution:
    type: object
    additionalProperties: false
    properties:
      signalTiming:
        type: string
        description: "`same_bar_close`, `current_bar_close` and `close` also mean `bar_close`."
        enum: [next_bar_open, bar_close]
  scale:
    type: object
    additionalProperties: false
    properties:
      trendAdd: {$ref: ScaleRule.yaml}
      dcaAdd: {$ref: ScaleRule.yaml}
      trendReduce: {$ref: ScaleRule.yaml}
      adverseReduce: {$ref: ScaleRule.yaml}
