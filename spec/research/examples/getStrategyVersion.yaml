value:
  id: 9779cb09-645e-4805-8895-295bf1621cac
  strategyId: 225530da-ee54-4829-8b11-1c829e01909a
  version: 1
  status: ready
  strategyHash: 2019ff28f8a977bdf0edaccf1f0ad6d4ffad688cba202b352eb27679ee28e05c
  forkedFromVersionId: null
  createdAt: "2026-07-22T09:30:00.000Z"
  finalizedAt: "2026-07-22T09:30:40.000Z"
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
  settings: {positionStyle: single, warmupPeriod: 100}
