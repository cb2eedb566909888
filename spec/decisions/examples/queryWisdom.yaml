value:
  query_context: {symbol: MSFT, sector: Technology, conditions_matched: []}
  index:
    total_matches: 13
    record_ids: [dec_20260504_5e0c91ab, dec_20260422_43b3f50b, dec_20260420_9535faf1]
    by_perspective:
      technical: {count: 8, methods: {macd: 4, rsi: 4}}
      fundamental: {count: 4, methods: {valuation: 4}}
    by_experience_type: {analysis: 13}
    by_result_bucket: {strong_correct: 10, strong_incorrect: 2, weak_correct: 1}
    time_range: {earliest: "2026-03-16", latest: "2026-05-04"}
  fact_stats:
    direction_accuracy:
      evaluated_count: 13
      correct_count: 11
      incorrect_count: 2
      strong_correct_count: 10
      strong_incorrect_count: 2
    factor_frequency:
      - {factor_name: rsi, appearances: 5, with_correct_outcome: 5, with_incorrect_outcome: 0}
      - {factor_name: macd, appearances: 4, with_correct_outcome: 3, with_incorrect_outcome: 1}
      - {factor_name: average, appearances: 4, with_correct_outcome: 3, with_incorrect_outcome: 1}
    price_target_hit_rate:
      with_target_count: 12
      with_stop_loss_count: 12
      target_reached_count: 6
      stop_loss_triggered_count: 2
  producer_summary:
    unique_producers: 3
    top_producers:
      - producer_id: pullback-scout
        submission_count: 5
        verified_count: 5
        strong_correct_rate: 1
        statistical_flags:
          directional_bias: 0.6
          submission_frequency_anomaly: false
          accuracy_anomaly: false
          conviction_ratio_inconsistency: false
      - producer_id: trend-rider
        submission_count: 4
        verified_count: 4
        strong_correct_rate: 0.6667
        statistical_flags:
          directional_bias: 0.5
          submission_frequency_anomaly: false
          accuracy_anomaly: false
          conviction_ratio_inconsistency: false
      - producer_id: margin-reader
        submission_count: 4
        verified_count: 4
        strong_correct_rate: 0.75
        statistical_flags:
          directional_bias: 0.5
          submission_frequency_anomaly: false
          accuracy_anomaly: false
          conviction_ratio_inconsistency: false
  consensus:
    raw_distribution: {bullish: {count: 10}, bearish: {count: 3}}
    deduplicated_distribution: {bullish: {count: 3}}
    independent_signal_count: 2
    total_submissions: 13
  knowledge_index:
    - dimension: factor_reliability
      content: average
      evidence:
        record_ids: [dec_20260422_43b3f50b, dec_20260413_45ff946b, dec_20260401_14efca3d, dec_20260323_90755635]
        mean_return: 0.0342
        weak_correct: 1
        strong_correct: 2
        weak_incorrect: 0
        mean_confidence: 0.55
        strong_incorrect: 1
      sample_size: 4
    - dimension: pattern
      content: bullish swing
      evidence:
        record_ids:
          [dec_20260422_43b3f50b, dec_20260420_9535faf1, dec_20260413_45ff946b, dec_20260408_3cce209d,
           dec_20260406_801aad68, dec_20260330_657f997b, dec_20260325_9e1f12af, dec_20260323_90755635,
           dec_20260316_577987e6]
        mean_return: 0.0444
        weak_correct: 1
        strong_correct: 8
        weak_incorrect: 0
        mean_confidence: 0.6333
        strong_incorrect: 0
      sample_size: 9
  meta:
    sample_size: 13
    cache_hit: false
    data_freshness: Records and counts are live; knowledge_index is rebuilt each Monday.
    knowledge_version: 2026-W21
    total_decisions_for_symbol: 13
    data_quality:
      real_decisions: 13
      synthetic_decisions: 0
      synthetic_ratio: 0
      note: Every record was submitted by an agent.
    source: simulated
    suggestion: Treat these counts with care, or drop a filter to see more.
  warnings:
    - code: WISDOM_DATA_SPARSE
      category: service_degraded
      message: "Fewer than 100 records match: 13."
      suggestion: Treat these counts with care, or drop a filter to see more.
