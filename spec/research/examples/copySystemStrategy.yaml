value:
  id: df879819-17b7-461a-894e-d4f77bce1688
  name: My cross
  description: Buys when the 10-bar average crosses above the 20-bar average, and sells when it crosses back.
  status: active
  trashedAt: null
  primaryVersionId: null
  createdAt: "2026-07-31T09:30:00.000Z"
  updatedAt: "2026-07-31T09:30:00.000Z"
  versions:
    - id: c1359e50-8056-4622-8a55-c9451dae1139
      strategyId: df879819-17b7-461a-894e-d4f77bce1688
      version: 1
      status: draft
      strategyHash: 5f8a340d98ec64c10a27504573f487c7668f3c51e7e5a5955d52204afc19c4a0
      forkedFromVersionId: null
      createdAt: "2026-07-31T09:30:00.000Z"
      finalizedAt: null
      signalGraph:
        protocol: traseq.signal-graph
        version: 2
        nodes:
          - {id: fast, kind: indicator, indicator: sma, args: {length: 10}}
          - {id: slow, kind: indicator, indicator: sma, args: {length: 20}}
          - {id: enter, kind: cross, op: cross_up, left: {ref: fast}, right: {ref: slow}}
          - {id: leave, kind: cross, op: cross_down, left: {ref: fast}, right: {ref: slow}}
        strategy:
          kind: strategy
          entry: {kind: entry, trigger: {ref: enter}, action: {side: long, sizing: {mode: percent_equity, value: 100}}}
          exits: [{kind: exit, when: {ref: leave}, action: {mode: percent_position, value: 100}}]
      settings: {positionStyle: single, warmupPeriod: 200}
