value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    currency: USD
    totals:
      trade_rows: 9
      total_net_pnl: 248.47
      total_gross_pnl: 275.75
      total_fees: 27.28
      best_trade: 168.78
      worst_trade: -82.48
      avg_pnl: 27.60777778
    decisions:
      count: 9
      wins: 4
      losses: 4
      breakevens: 1
      win_rate_pct: 50
      avg_win: 134.65
      avg_loss: -72.5375
      expectancy: 27.60777778
      profit_factor: 1.8563
      avg_r: 0.5933
    max_drawdown: 149.95
    streaks: {longest_win: 1, longest_loss: 2, current: 1}
    by_currency:
      - currency: USD
        totals:
          trade_rows: 9
          total_net_pnl: 248.47
          total_gross_pnl: 275.75
          total_fees: 27.28
          best_trade: 168.78
          worst_trade: -82.48
          avg_pnl: 27.60777778
        decisions:
          count: 9
          wins: 4
          losses: 4
          breakevens: 1
          win_rate_pct: 50
          avg_win: 134.65
          avg_loss: -72.5375
          expectancy: 27.60777778
          profit_factor: 1.8563
          avg_r: 0.5933
        max_drawdown: 149.95
        streaks: {longest_win: 1, longest_loss: 2, current: 1}
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
