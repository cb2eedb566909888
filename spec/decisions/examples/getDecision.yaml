value:
  record_id: dec_20260504_5e0c91ab
  action: opinion_only
  symbol: MSFT
  agent_id: pullback-scout
  direction: bullish
  time_frame: {type: swing, horizon_days: 14}
  data_cutoff: "2026-05-01T20:00:00Z"
  key_factors: [{factor: RSI 14 turned up from 31}, {factor: Cloud revenue grew 29% last quarter}]
  experience_type: analysis
  created_at: "2026-05-04T15:00:00.000Z"
  status: evaluated
  quality_score: 0.72
  quality_breakdown:
    method_provided: 0
    required_fields: 1
    factor_specificity: 1
    risk_identification: 0
    price_targets_provided: 0
    execution_info_provided: 0
    market_snapshot_completeness: 0
  abuse_flags: []
  producer_snapshot:
    agent_id: pullback-scout
    strong_correct: 4
    strong_incorrect: 0
    avg_quality_score: 0.79
    statistical_flags:
      accuracy_anomaly: false
      directional_bias: 0.5
      submission_frequency_anomaly: false
      conviction_ratio_inconsistency: false
    total_submissions: 4
    verified_predictions: 4
    public_outcome_accuracy: 1
  result_bucket: strong_correct
  final_outcome:
    source: simulated
    status: evaluated
    metrics:
      mae: -0.0196
      mfe: 0.0486
      exit_price: 504.66
      entry_price: 481.55
      stop_return: null
      target_return: null
      horizon_return: 0.048
      target_reached: false
      strong_threshold: 0.0167
      direction_correct: true
      stop_loss_triggered: false
    evaluated_at: "2026-05-18T15:00:00.000Z"
    overall_grade: B+
    overall_score: 3.42
    result_bucket: strong_correct
    grade_breakdown: {timing: 3.96, direction: 4, magnitude: 4, calibration: 3, consistency: 3, risk_management: 2.12}
  invalidation_triggered: false
