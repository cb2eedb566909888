value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    tags:
      - tag_id: 7
        tag: Early exit
        currency: USD
        trade_rows: 2
        total_net_pnl: 116.3
        total_gross_pnl: 122.5
        total_fees: 6.2
        best_trade: 116.28
        worst_trade: 0.02
        avg_pnl: 58.15
        count: 2
        wins: 1
        losses: 0
        breakevens: 1
        win_rate_pct: 100
        avg_win: 116.28
        avg_loss: null
        expectancy: 58.15
        profit_factor: null
        avg_r: 1.03
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
