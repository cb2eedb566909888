value:
  protocol: traseq.capabilities
  version: 1
  indicators:
    - id: ema
      title: Exponential moving average
      category: trend
      args:
        - {name: length, type: integer, required: false, minimum: 1, maximum: 100000, default: 20}
        - {name: seed, type: enum, required: false, enumValues: [sma, first], default: sma}
        - name: source
          type: enum
          required: false
          enumValues: [open, high, low, close, hl2, hlc3, ohlc4, typical, median, volume]
          default: close
      argNames: [length, seed, source]
    - id: rsi
      title: Relative strength index
      category: momentum
      args:
        - {name: length, type: integer, required: false, minimum: 1, maximum: 100000, default: 14}
        - {name: seed, type: enum, required: false, enumValues: [sma, first], default: sma}
        - name: source
          type: enum
          required: false
          enumValues: [open, high, low, close, hl2, hlc3, ohlc4, typical, median, volume]
          default: close
      argNames: [length, seed, source]
  operators:
    compare: [gt, lt, gte, lte, eq, neq]
    cross: [cross_up, cross_down]
    math: [add, sub, mul, div, min, max, pow, abs, log, sqrt]
    rolling: [max, min, sum, avg]
    rollingWindow: [any, none, all, streak, count_gt, count_lt, count_eq]
  enums:
    timeframes: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w]
    marketFields: [open, high, low, close, hl2, hlc3, ohlc4, typical, median, volume]
    stateFields: [position_exists, position_unrealized_pnl, position_realized_pnl, position_bars_since_entry]
    patterns: [doji, dragonfly_doji, gravestone_doji, hammer]
    positionStyles: [single, pyramid, accumulate]
  signalGraph:
    protocol: traseq.signal-graph
    version: 2
    nodeKinds:
      [const, market, indicator, state, rolling, math, capture, pivot, pivot_meta, compare, cross, between, near, all,
       any, not, pattern, time_window, sequence, rolling_window, state_machine, event]
    nodes:
      - kind: indicator
        output: value
        usesIndicatorCatalog: true
        inputs: []
        fields:
          - {name: indicator, type: string, required: true}
          - {name: args, type: object, required: false}
          - {name: output, type: string, required: false}
          - {name: timeframe, type: enum, required: false, enumValues: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w]}
          - {name: offset, type: integer, required: false, minimum: 0, maximum: 100000}
          - {name: instrument, type: object, required: false}
      - kind: cross
        output: bool
        usesIndicatorCatalog: false
        inputs:
          - {name: left, kind: series_ref, required: true, cardinality: one, supportsConst: false}
          - {name: right, kind: value_input, required: true, cardinality: one, supportsConst: true}
        fields: [{name: op, type: enum, required: true, enumValues: [cross_up, cross_down]}]
    bindings:
      - {path: strategy.entry.trigger, kind: bool_ref, required: true, cardinality: one}
      - {path: strategy.entry.setup, kind: bool_ref, required: false, cardinality: one}
      - {path: strategy.entry.filters, kind: bool_ref, required: false, cardinality: many}
      - {path: "strategy.exits[].when", kind: bool_ref, required: false, cardinality: one}
  validation:
    issueFields: [code, path, field, severity, message, suggestion, suggestedValue]
    issueCodes:
      - {code: MISSING_FIELD, meaning: A required field is absent.}
      - {code: UNKNOWN_FIELD, meaning: The object has no such field.}
  subscriptionTier: pro
  limits: {maxEntryConditions: 100, maxExitConditions: 100, maxExits: 1, maxNodes: 1000, maxBacktestBars: 2000000}
  instruments:
    - symbol: BTCUSDT
      base: BTC
      quote: USDT
      market: Crypto
      source: simulated
      dataStart: "2015-01-05"
      dataEnd: "2026-07-22"
    - symbol: ETHUSDT
      base: ETH
      quote: USDT
      market: Crypto
      source: simulated
      dataStart: "2015-01-05"
      dataEnd: "2026-07-22"
