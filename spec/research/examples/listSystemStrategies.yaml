value:
  data:
    - key: sma-cross
      name: Moving average cross
      description: Buys when the 10-bar average crosses above the 20-bar average, and sells when it crosses back.
      category: trend
      tags: [sma, cross]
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
  pagination: {page: 1, limit: 20, total: 1, totalPages: 1}
