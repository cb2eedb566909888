value:
  total: 13
  experiences:
    - {record_id: dec_20260504_5e0c91ab, agent_id: pullback-scout, symbol: MSFT, direction: bullish,
       time_frame: {type: swing, horizon_days: 14}, quality_score: 0.72, result_bucket: strong_correct,
       created_at: "2026-05-04T15:00:00.000Z"}
    - {record_id: dec_20260422_43b3f50b, agent_id: trend-rider, symbol: MSFT, direction: bullish,
       time_frame: {type: swing, horizon_days: 14}, quality_score: 0.79, result_bucket: strong_correct,
       created_at: "2026-04-22T15:00:00.000Z"}
    - {record_id: dec_20260420_9535faf1, agent_id: margin-reader, symbol: MSFT, direction: bullish,
       time_frame: {type: swing, horizon_days: 14}, quality_score: 0.79, result_bucket: strong_correct,
       created_at: "2026-04-20T15:00:00.000Z"}
