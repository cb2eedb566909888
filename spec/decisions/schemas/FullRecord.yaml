type: object
additionalProperties: false
required:
  - record_id
  - created_at
  - status
  - quality_score
  - quality_breakdown
  - abuse_flags
  - producer_snapshot
  - result_bucket
  - final_outcome
  - invalidation_triggered
  - symbol
  - time_frame
  - data_cutoff
  - agent_id
properties:
  record_id: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  created_at: {type: string, format: date-time, examples: [2026-05-04T15:00:00.000Z]}
  status: {$ref: ./Status.yaml}
  quality_score: {type: number, examples: [0.72]}
  quality_breakdown: {$ref: ./QualityBreakdown.yaml}
  abuse_flags: {$ref: ./AbuseFlags.yaml}
  producer_snapshot: {$ref: ./Producer.yaml}
  result_bucket: {oneOf: [{$ref: ./Bucket.yaml}, {type: "null"}]}
  final_outcome: {oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]}
  invalidation_triggered: {type: boolean, description: The stop loss was reached.}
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
