value:
  record_id: dec_20260504_5e0c91ab
  status: accepted
  quality_score: 0.72
  quality_feedback:
    good: Full marks for required_fields, factor_specificity.
    improve: Add market_snapshot, with two readings in each of technical, fundamental, sentiment and macro.
    impact: Up to +0.10 on quality_score.
  quality_breakdown:
    required_fields: 1
    factor_specificity: 1
    market_snapshot_completeness: 0
    risk_identification: 0
    price_targets_provided: 0
    method_provided: 0
    execution_info_provided: 0
  outcome_eval_date: "2026-05-18"
  producer_snapshot_locked: true
  bonus_credits: 10
  abuse_flags: []
  market_price: 481.55
  source: simulated
  warnings: []
