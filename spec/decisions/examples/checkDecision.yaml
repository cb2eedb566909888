value:
  record_id: dec_20260504_5e0c91ab
  decision: {symbol: MSFT, direction: bullish, price_at_decision: null, time_frame: {type: swing, horizon_days: 14}}
  status: evaluated
  current_status: null
  tracking: null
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
  outcome:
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
  warnings: []
