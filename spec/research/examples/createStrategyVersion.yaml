value:
  id: 95619071-97f6-4dfd-880b-277ad2d96134
  strategyId: 225530da-ee54-4829-8b11-1c829e01909a
  version: 2
  status: draft
  strategyHash: cfe2b462c82b8cb91af57e8384bd047d5c6715041d7b515b99aaa133e89a1b37
  forkedFromVersionId: null
  createdAt: "2026-07-31T09:30:00.000Z"
  finalizedAt: null
  signalGraph:
    protocol: traseq.signal-graph
    version: 2
    nodes:
      - {id: strength, kind: indicator, indicator: rsi, args: {length: 14}}
      - {id: recovers, kind: cross, op: cross_up, left: {ref: strength}, right: {const: 30}}
    strategy:
      kind: strategy
      entry: {kind: entry, trigger: {ref: recovers}, action: {side: long, sizing: {mode: percent_equity, value: 50}}}
      risk: {trailingStop: {distancePercent: 4}}
  settings: {warmupPeriod: 150}
  warnings: []
