value:
  total_decisions: 5
  evaluated_decisions: 5
  overall_accuracy: 1
  avg_quality_score: 0.78
  accuracy_trend_30d: [1, 1, null, 1]
  quota:
    wisdom_query: {used: 1, base_limit: 5, earned_bonus: 0, available: 4}
    interim_check: {used: 0, limit: 20, remaining: 20}
