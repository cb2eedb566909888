type: object
additionalProperties: false
properties:
  version: {type: integer, minimum: 1, maximum: 1000000, examples: [1]}
  signalGraph: {anyOf: [{$ref: SignalGraph.yaml}, {$ref: Unchecked.yaml}]}
  strategyAst: {anyOf: [{$ref: StrategyAst.yaml}, {$ref: Unchecked.yaml}]}
  settings: {anyOf: [{$ref: Settings.yaml}, {$ref: Unchecked.yaml}]}
  ignoreWarnings: {description: "Has no effect, since warnings never block.", type: boolean}
  forkedFromVersionId: {$ref: Id.yaml}
examples:
  - version: 1
    signalGraph:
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
