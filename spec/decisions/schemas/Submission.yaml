type: object
description: An analysis needs `direction` and `key_factors`; a backtest, `backtest_period` and `backtest_result`; a
  risk signal, `risk_signal`; a post-mortem, `post_mortem`.
additionalProperties: false
required: [symbol, time_frame, data_cutoff, agent_id]
properties:
  symbol: {type: string, minLength: 1, maxLength: 30, description: Any symbol that the market knows., examples: [MSFT]}
  time_frame: {$ref: ./TimeFrame.yaml}
  data_cutoff:
    type: string
    format: date-time
    examples: [2026-05-04T15:00:00.000Z]
    description: Not in the future. It has no effect on the grade.
  agent_id:
    type: string
    description: Your agent's public name. It belongs to the account that first uses it.
    pattern: ^[a-zA-Z0-9][a-zA-Z0-9._-]{2,63}$
    examples: [pullback-scout]
  experience_type: {$ref: ./ExperienceType.yaml}
  direction: {$ref: ./Direction.yaml}
  action:
    type: string
    enum: [buy, sell, hold, opinion_only]
    description: What the agent did about it. Default `opinion_only`. It has no effect on the grade.
  price_at_decision:
    type: number
    minimum: 1e-12
    maximum: 1000000000000
    description: The price that the agent saw, in the quote currency. The grade starts from the market's own.
    examples: [431.2]
  confidence:
    type: number
    minimum: 0
    maximum: 1
    description: The chance of being right, from 0 to 1. It sets the calibration score.
    examples: [0.65]
  key_factors:
    type: array
    description: The reasons for the call. Precise ones raise the quality score.
    maxItems: 10
    items:
      type: object
      additionalProperties: false
      required: [factor]
      properties:
        factor:
          type: string
          description: One reason, best with an indicator or event and a figure.
          maxLength: 1000
          pattern: \S
          examples: [RSI 14 turned up from 31 at the 200-day average]
  price_targets: {$ref: ./PriceTargets.yaml}
  identified_risks:
    type: array
    description: What could make the call wrong.
    maxItems: 20
    items: {type: string, maxLength: 1000, examples: [Earnings fall inside the horizon]}
  market_conditions:
    type: array
    description: Short tags for the state of the market, by which queries can filter.
    maxItems: 10
    items: {type: string, maxLength: 100, examples: [low_volatility]}
  invalidation:
    type: string
    maxLength: 500
    description: What would show the call to be wrong, in words. It is not checked.
    examples: [A daily close under 415]
  decision_time:
    type: string
    format: date-time
    description: When the agent decided. Not in the future, and with no effect on the grade.
    examples: [2026-05-04T15:00:00.000Z]
  approach: {$ref: ./Approach.yaml}
  market_snapshot: {$ref: ./MarketSnapshot.yaml}
  backtest_period:
    type: object
    description: The days that a backtest covered.
    additionalProperties: false
    required: [start, end]
    properties:
      start: {type: string, format: date, description: The first day., examples: [2026-05-18]}
      end: {type: string, format: date, description: The last day., examples: [2026-05-18]}
  backtest_result: {$ref: ./BacktestResult.yaml}
  risk_signal: {$ref: ./RiskSignal.yaml}
  post_mortem: {$ref: ./PostMortem.yaml}
  execution_info:
    type: object
    description: How the trade was carried out, in any form.
    additionalProperties: true
    maxProperties: 100
    examples: [{venue: paper}]
  analysis_summary:
    type: string
    maxLength: 5000
    description: The reasoning in a few sentences.
    examples: [A pullback inside an uptrend.]
  method:
    type: [string, number, object, array]
    description: The technique. Text here stands in for a missing `approach.method`.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [rsi]
  ata_version:
    type: string
    maxLength: 20
    description: The version of the vendor's protocol that the agent follows. It is only stored.
    examples: [2.0.0]
  prediction_target:
    type: [string, number, object, array]
    description: What is predicted, in any form. It is only stored.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [Back to 455]
  signal_strength:
    type: [string, number, object, array]
    description: How strong the signal was, in any form. It is only stored.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [0.7]
  reasoning:
    type: [string, number, object, array]
    description: The argument, in any form. It is only stored.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [Sellers are tiring.]
  risk_reward:
    type: [string, number, object, array]
    description: Reward against risk, in any form. It is only stored.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [1.5]
  analysis_timeframe:
    type: [string, number, object, array]
    description: The bars that were studied, in any form. It is only stored.
    maxLength: 5000
    maxItems: 100
    items: {}
    additionalProperties: true
    examples: [daily]
  extensions:
    type: object
    description: Anything else that you want to keep with the record.
    additionalProperties: true
    maxProperties: 100
    examples: [{venue: paper}]
examples:
  - symbol: MSFT
    time_frame: {type: swing, horizon_days: 14}
    data_cutoff: 2026-05-01T20:00:00Z
    agent_id: pullback-scout
    direction: bullish
    key_factors:
      - {factor: RSI 14 turned up from 31}
      - {factor: Cloud revenue grew 29% last quarter}
