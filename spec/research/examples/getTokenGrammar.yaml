value:
  protocol: traseq.token-grammar
  version: 1
  hash: a539472d29c7089fde2a01e1ecaed5b237d9ea498e5ef71403660ab2a8e27d0e
  subscriptionTier: pro
  canonical: {form: signalGraph, protocol: traseq.signal-graph, version: 2}
  endpoints:
    materialize: /public/v1/token-grammar/materialize
    validate: /public/v1/token-grammar/validate
    compile: /public/v1/blocks/compile
  roles: [entry_trigger, context_filter, confirmation_filter, exit]
  tokenCategories: [value, bool_condition, logic, structural]
  tokenTypes:
    - {type: constant_operand, category: value, authorableInBlocks: true, params: [value]}
    - {type: cross_condition, category: bool_condition, authorableInBlocks: true, params: [crossOperator]}
    - {type: pattern_condition, category: bool_condition, authorableInBlocks: true, params: [pattern]}
    - {type: logic_and, category: logic, authorableInBlocks: true, params: []}
  blockForbiddenTokenTypes: []
  ast:
    boolExprKinds:
      [compare, cross, between, near, all, any, not, pattern, time_window, sequence, rolling_window, state_machine,
       event]
    valueExprKinds: [const, market, indicator, state, rolling, math, capture, pivot, pivot_meta]
    strategy:
      entry_trigger: entry.trigger
      context_filter: entry.filters
      confirmation_filter: entry.filters
      exit: exits[0].when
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
  indicators:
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
  constraints: {maxTokens: 1000, maxNesting: 20}
  notes:
    - A comparison or a cross stands between two operands. A proximity or a between follows its one operand.
    - logic_not binds tightest, then logic_and, then logic_or. group_start and group_end are brackets.
    - A parameter that takes an operand or a condition, such as source or ruleTokens, is a list of tokens.
    - An indicator's output goes inside its args. Sizing and risk are not tokens.
