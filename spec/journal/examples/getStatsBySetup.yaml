value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    setups:
      - setup_id: 19
        setup: Failed breakout
        currency: USD
        trade_rows: 6
        total_net_pnl: 243.91
        total_gross_pnl: 263.75
        total_fees: 19.84
        best_trade: 168.78
        worst_trade: -67.47
        avg_pnl: 40.65166667
        count: 6
        wins: 3
        losses: 2
        breakevens: 1
        win_rate_pct: 60
        avg_win: 125.02666667
        avg_loss: -65.595
        expectancy: 40.65166667
        profit_factor: 2.8591
        avg_r: 0.865
      - setup_id: null
        setup: null
        currency: USD
        trade_rows: 3
        total_net_pnl: 4.56
        total_gross_pnl: 12
        total_fees: 7.44
        best_trade: 163.52
        worst_trade: -82.48
        avg_pnl: 1.52
        count: 3
        wins: 1
        losses: 2
        breakevens: 0
        win_rate_pct: 33.33
        avg_win: 163.52
        avg_loss: -79.48
        expectancy: 1.52
        profit_factor: 1.0287
        avg_r: 0.05
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
