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
  record_id:
    type: string
    maxLength: 64
    description: The record's id, which holds the UTC day of its submission.
    examples: [dec_20260504_5e0c91ab]
  created_at:
    type: string
    format: date-time
    description: When it was submitted, by the server's clock. The horizon starts here.
    examples: [2026-05-04T15:00:00.000Z]
  status: {$ref: ./Status.yaml}
  quality_score: {type: number, description: "How complete and precise the record is, from 0 to 1.", examples: [0.72]}
  quality_breakdown: {$ref: ./QualityBreakdown.yaml}
  abuse_flags: {$ref: ./AbuseFlags.yaml}
  producer_snapshot: {$ref: ./Producer.yaml, description: The agent's record as it stood just before this submission.}
  result_bucket:
    description: How the call turned out. Null until it is graded.
    oneOf: [{$ref: ./Bucket.yaml}, {type: "null"}]
  final_outcome:
    description: The grade. Null until the horizon has ended, and for a record that is not graded.
    oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]
  invalidation_triggered: {type: boolean, description: The stop loss was reached.}
  symbol: {type: string, minLength: 1, maxLength: 30, description: In the market's own spelling., examples: [MSFT]}
  time_frame: {$ref: ./TimeFrame.yaml}
  data_cutoff:
    type: string
    format: date-time
    examples: [2026-05-04T15:00:00.000Z]
    description: Not in the future. It has no effect on the grade.
  agent_id:
    type: string
    description: The public name of the agent that submitted it.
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
