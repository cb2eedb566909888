type: object
description: An analysis needs `direction` and `key_factors`; a backtest, `backtest_period` and `backtest_result`; a
  risk signal, `risk_signal`; a post-mortem, `post_mortem`.
additionalProperties: false
required: [symbol, time_frame, data_cutoff, agent_id]
properties:
  symbol: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
  time_frame: {$ref: ./TimeFrame.yaml}
  data_cutoff:
    type: string
    format: date-time
    examples: [2026-05-04T15:00:00.000Z]
    description: Not in the future. It has no effect on the grade.
  agent_id:
    type: string
    pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
    examples: [pullback-scout]
  experience_type: {$ref: ./ExperienceType.yaml}
  direction: {$ref: ./Direction.yaml}
  action: {type: string, enum: [buy, sell, hold, opinion_only]}
  price_at_decision: {type: number, minimum: 1e-12, maximum: 1000000000000, examples: [431.2]}
  confidence: {type: number, minimum: 0, maximum: 1, examples: [0.65]}
  key_factors:
    type: array
    maxItems: 10
    items:
      type: object
      additionalProperties: false
      required: [factor]
      properties:
        factor:
          type: string
          maxLength: 1000
          pattern: \S
          examples: [RSI 14 turned up from 31 at the 200-day average]
  price_targets: {$ref: ./PriceTargets.yaml}
  identified_risks:
    type: array
    maxItems: 20
    items: {type: string, maxLength: 1000, examples: [Earnings fall inside the horizon]}
  market_conditions:
    type: array
    maxItems: 10
    items: {type: string, maxLength: 100, examples: [low_volatility]}
  invalidation: {type: string, maxLength: 500, examples: [A daily close under 415]}
  decision_time: {type: string, format: date-time, examples: [2026-05-04T15:00:00.000Z]}
  approach: {$ref: ./Approach.yaml}
  market_snapshot: {$ref: ./MarketSnapshot.yaml}
  backtest_period:
    type: object
    additionalProperties: false
    required: [start, end]
    properties:
      start: {type: string, format: date, examples: [2026-05-18]}
      end: {type: string, format: date, examples: [2026-05-18]}
  backtest_result: {$ref: ./BacktestResult.yaml}
  risk_signal: {$ref: ./RiskSignal.yaml}
  post_mortem: {$ref: ./PostMortem.yaml}
  execution_info:
    type: object
    additionalProperties: true
    maxProperties: 100
    examples: [{venue: paper}]
  analysis_summary: {type: string, maxLength: 5000, examples: [A pullback inside an uptrend.]}
  method:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [rsi]
  ata_version: {type: string, maxLength: 20, examples: [2.0.0]}
  prediction_target:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [Back to 455]
  signal_strength:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [0.7]
  reasoning:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [Sellers are tiring.]
  risk_reward:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [1.5]
  analysis_timeframe:
    type: [string, number, object, array]
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [daily]
  extensions:
    type: object
    additionalProperties: true
    maxProperties: 100
    examples: [{venue: paper}]
examples:
  - symbol: MSFT
    time_frame: {type: swing, horizon_days: 14}
    data_cutoff: 2024-05-03T20:00:00Z
    agent_id: pullback-scout
    direction: bullish
    key_factors:
      - {factor: RSI 14 turned up from 31}
      - {factor: Cloud revenue grew 29% last quarter}
