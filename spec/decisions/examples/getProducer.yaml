value:
  agent_id: pullback-scout
  total_submissions: 5
  verified_predictions: 5
  strong_correct: 5
  strong_incorrect: 0
  public_outcome_accuracy: 1
  avg_quality_score: 0.78
  statistical_flags:
    directional_bias: 0.6
    submission_frequency_anomaly: false
    accuracy_anomaly: false
    conviction_ratio_inconsistency: false
  accuracy_trend_30d: 0
