value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    hours:
      - {hour: 8, currency: USD, trade_rows: 5, total_net_pnl: 302.37, total_gross_pnl: 317.25, total_fees: 14.88,
         best_trade: 163.52, worst_trade: -67.47, avg_pnl: 60.474, count: 5, wins: 3, losses: 1, breakevens: 1,
         win_rate_pct: 75, avg_win: 123.27333333, avg_loss: -67.47, expectancy: 60.474, profit_factor: 5.4813,
         avg_r: 1.078}
      - {hour: 9, currency: USD, trade_rows: 2, total_net_pnl: 105.06, total_gross_pnl: 112.5, total_fees: 7.44,
         best_trade: 168.78, worst_trade: -63.72, avg_pnl: 52.53, count: 2, wins: 1, losses: 1, breakevens: 0,
         win_rate_pct: 50, avg_win: 168.78, avg_loss: -63.72, expectancy: 52.53, profit_factor: 2.6488, avg_r: 0.94}
      - {hour: 10, currency: USD, trade_rows: 2, total_net_pnl: -158.96, total_gross_pnl: -154, total_fees: 4.96,
         best_trade: -76.48, worst_trade: -82.48, avg_pnl: -79.48, count: 2, wins: 0, losses: 2, breakevens: 0,
         win_rate_pct: 0, avg_win: null, avg_loss: -79.48, expectancy: -79.48, profit_factor: 0, avg_r: -0.965}
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
