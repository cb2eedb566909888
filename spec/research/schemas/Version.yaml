type: object
description: Inside a strategy, a version comes without its content.
additionalProperties: false
required: [id, strategyId, version, status, strategyHash, forkedFromVersionId, createdAt, finalizedAt]
properties:
  id: {$ref: Id.yaml, description: What backtests and monitors take as `strategyVersionId`.}
  strategyId: {$ref: Id.yaml, description: The id of its strategy.}
  version: {type: integer, description: "The version number, counted from 1 within the strategy.", examples: [1]}
  status:
    type: string
    enum: [ready, draft, archived]
    description: Only a draft can change, and only a ready version can run.
  strategyHash:
    description: SHA-256 of the content, whatever the order of its keys.
    type: string
    examples: [9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354]
  forkedFromVersionId:
    type: [string, "null"]
    description: The id of the version of this strategy that it grew from. It is only recorded.
    examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]
  createdAt:
    type: string
    format: date-time
    description: When it was made, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  finalizedAt:
    type: [string, "null"]
    format: date-time
    description: When it became ready. Null if it never has.
    examples: [2026-11-02T09:30:00.000Z]
  signalGraph:
    type: object
    description: As submitted.
    additionalProperties: true
    examples:
      - protocol: traseq.signal-graph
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
  strategyAst:
    type: object
    description: As submitted.
    additionalProperties: true
    examples:
      - Strategy:
          entry:
            trigger: {kind: pattern, name: hammer}
            action: {side: long, sizing: {mode: percent_equity, value: 50}}
  settings:
    type: object
    description: As submitted.
    additionalProperties: true
    examples: [{positionStyle: single, warmupPeriod: 100}]
  warnings:
    type: array
    description: What validation found. Present when content has just been stored.
    items: {$ref: Issue.yaml}
