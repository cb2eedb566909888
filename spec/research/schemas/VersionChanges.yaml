type: object
description: Either form of the strategy replaces the stored one.
additionalProperties: false
properties:
  signalGraph:
    description: The strategy as named nodes. Send this or `strategyAst`.
    anyOf: [{$ref: SignalGraph.yaml}, {$ref: Unchecked.yaml}]
  strategyAst:
    description: The strategy as a nested tree. Send this or `signalGraph`.
    anyOf: [{$ref: StrategyAst.yaml}, {$ref: Unchecked.yaml}]
  settings:
    description: How positions are opened and added to, and the warm-up.
    anyOf: [{$ref: Settings.yaml}, {$ref: Unchecked.yaml}]
examples: [{settings: {positionStyle: single, warmupPeriod: 100}}]
