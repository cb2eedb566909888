type: object
additionalProperties: false
properties:
  version:
    type: integer
    minimum: 1
    maximum: 1000000
    description: The version number of the draft to finalise. Without it, the content becomes a new version.
    examples: [1]
  signalGraph:
    description: The strategy as named nodes. Send this or `strategyAst`.
    anyOf: [{$ref: SignalGraph.yaml}, {$ref: Unchecked.yaml}]
  strategyAst:
    description: The strategy as a nested tree. Send this or `signalGraph`.
    anyOf: [{$ref: StrategyAst.yaml}, {$ref: Unchecked.yaml}]
  settings:
    description: How positions are opened and added to, and the warm-up.
    anyOf: [{$ref: Settings.yaml}, {$ref: Unchecked.yaml}]
  ignoreWarnings: {description: "Has no effect, since warnings never block.", type: boolean}
  forkedFromVersionId:
    $ref: Id.yaml
    description: The id of the version of this strategy that it grew from. It is only recorded.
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
