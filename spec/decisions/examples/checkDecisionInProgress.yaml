value:
  record_id: dec_20260504_5e0c91ab
  decision: {symbol: MSFT, direction: bullish, price_at_decision: null, time_frame: {type: swing, horizon_days: 14}}
  status: in_progress
  current_status:
    entry_price: 481.55
    current_price: 491.89
    price_as_of: "2026-05-08T15:00:00.000Z"
    unrealized_return: 0.0215
    days_elapsed: 4
    days_remaining: 10
    max_favorable_so_far: 0.0223
    max_adverse_so_far: -0.0196
    target_progress: null
    stop_loss_distance: null
    source: simulated
  tracking:
    entry_price: 481.55
    current_price: 491.89
    price_as_of: "2026-05-08T15:00:00.000Z"
    unrealized_return: 0.0215
    days_elapsed: 4
    days_remaining: 10
    max_favorable_so_far: 0.0223
    max_adverse_so_far: -0.0196
    target_progress: null
    stop_loss_distance: null
    source: simulated
  final_outcome: null
  outcome: null
  warnings: []
