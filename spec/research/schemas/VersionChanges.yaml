type: object
description: Either form of the strategy replaces the stored one.
additionalProperties: false
properties:
  signalGraph: {anyOf: [{$ref: SignalGraph.yaml}, {$ref: Unchecked.yaml}]}
  strategyAst: {anyOf: [{$ref: StrategyAst.yaml}, {$ref: Unchecked.yaml}]}
  settings: {anyOf: [{$ref: Settings.yaml}, {$ref: Unchecked.yaml}]}
examples: [{settings: {positionStyle: single, warmupPeriod: 100}}]
