value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    weekdays:
      - {weekday: 1, currency: USD, trade_rows: 2, total_net_pnl: 22.55, total_gross_pnl: 28.75, total_fees: 6.2,
         best_trade: 90.02, worst_trade: -67.47, avg_pnl: 11.275, count: 2, wins: 1, losses: 1, breakevens: 0,
         win_rate_pct: 50, avg_win: 90.02, avg_loss: -67.47, expectancy: 11.275, profit_factor: 1.3342, avg_r: 0.625}
      - {weekday: 2, currency: USD, trade_rows: 2, total_net_pnl: 52.56, total_gross_pnl: 60, total_fees: 7.44,
         best_trade: 116.28, worst_trade: -63.72, avg_pnl: 26.28, count: 2, wins: 1, losses: 1, breakevens: 0,
         win_rate_pct: 50, avg_win: 116.28, avg_loss: -63.72, expectancy: 26.28, profit_factor: 1.8249, avg_r: 0.5}
      - {weekday: 3, currency: USD, trade_rows: 1, total_net_pnl: 168.78, total_gross_pnl: 172.5, total_fees: 3.72,
         best_trade: 168.78, worst_trade: 168.78, avg_pnl: 168.78, count: 1, wins: 1, losses: 0, breakevens: 0,
         win_rate_pct: 100, avg_win: 168.78, avg_loss: null, expectancy: 168.78, profit_factor: null, avg_r: 2.88}
      - {weekday: 4, currency: USD, trade_rows: 2, total_net_pnl: 163.54, total_gross_pnl: 168.5, total_fees: 4.96,
         best_trade: 163.52, worst_trade: 0.02, avg_pnl: 81.77, count: 2, wins: 1, losses: 0, breakevens: 1,
         win_rate_pct: 100, avg_win: 163.52, avg_loss: null, expectancy: 81.77, profit_factor: null, avg_r: 1.07}
      - {weekday: 5, currency: USD, trade_rows: 2, total_net_pnl: -158.96, total_gross_pnl: -154, total_fees: 4.96,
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
