type: object
description: A strategy as `signalGraph` or as `strategyAst`.
additionalProperties: false
required: [settings]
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
examples:
  - signalGraph:
      protocol: traseq.signal-graph
      version: 2
      nodes:
        - {id: strength, kind: indicator, indicator: rsi, args: {length: 14}}
        - {id: recovers, kind: cross, op: cross_up, left: {ref: strength}, right: {const: 30}}
      strategy:
        kind: strategy
        entry:
          kind: entry
          trigger: {ref: recovers}
          action: {side: long, sizing: {mode: percent_equity, value: 50}}
        risk: {trailingStop: {distancePercent: 4}}
    settings: {positionStyle: single, warmupPeriod: 100}
