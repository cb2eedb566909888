value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    breakeven_offset: {low: -5, high: 5}
    days:
      - {day: "2026-03-02", currency: USD, trade_rows: 1, total_net_pnl: 90.02, total_gross_pnl: 92.5,
         total_fees: 2.48, best_trade: 90.02, worst_trade: 90.02, avg_pnl: 90.02, count: 1, wins: 1, losses: 0,
         breakevens: 0, win_rate_pct: 100, avg_win: 90.02, avg_loss: null, expectancy: 90.02, profit_factor: null,
         avg_r: 2.31}
      - {day: "2026-03-03", currency: USD, trade_rows: 1, total_net_pnl: -63.72, total_gross_pnl: -60,
         total_fees: 3.72, best_trade: -63.72, worst_trade: -63.72, avg_pnl: -63.72, count: 1, wins: 0, losses: 1,
         breakevens: 0, win_rate_pct: 0, avg_win: null, avg_loss: -63.72, expectancy: -63.72, profit_factor: 0,
         avg_r: -1}
      - {day: "2026-03-05", currency: USD, trade_rows: 1, total_net_pnl: 163.52, total_gross_pnl: 166,
         total_fees: 2.48, best_trade: 163.52, worst_trade: 163.52, avg_pnl: 163.52, count: 1, wins: 1, losses: 0,
         breakevens: 0, win_rate_pct: 100, avg_win: 163.52, avg_loss: null, expectancy: 163.52, profit_factor: null,
         avg_r: 2.08}
      - {day: "2026-03-06", currency: USD, trade_rows: 1, total_net_pnl: -82.48, total_gross_pnl: -80,
         total_fees: 2.48, best_trade: -82.48, worst_trade: -82.48, avg_pnl: -82.48, count: 1, wins: 0, losses: 1,
         breakevens: 0, win_rate_pct: 0, avg_win: null, avg_loss: -82.48, expectancy: -82.48, profit_factor: 0,
         avg_r: -1}
      - {day: "2026-03-09", currency: USD, trade_rows: 1, total_net_pnl: -67.47, total_gross_pnl: -63.75,
         total_fees: 3.72, best_trade: -67.47, worst_trade: -67.47, avg_pnl: -67.47, count: 1, wins: 0, losses: 1,
         breakevens: 0, win_rate_pct: 0, avg_win: null, avg_loss: -67.47, expectancy: -67.47, profit_factor: 0,
         avg_r: -1.06}
      - {day: "2026-03-11", currency: USD, trade_rows: 1, total_net_pnl: 168.78, total_gross_pnl: 172.5,
         total_fees: 3.72, best_trade: 168.78, worst_trade: 168.78, avg_pnl: 168.78, count: 1, wins: 1, losses: 0,
         breakevens: 0, win_rate_pct: 100, avg_win: 168.78, avg_loss: null, expectancy: 168.78, profit_factor: null,
         avg_r: 2.88}
      - {day: "2026-03-12", currency: USD, trade_rows: 1, total_net_pnl: 0.02, total_gross_pnl: 2.5, total_fees: 2.48,
         best_trade: 0.02, worst_trade: 0.02, avg_pnl: 0.02, count: 1, wins: 0, losses: 0, breakevens: 1,
         win_rate_pct: null, avg_win: null, avg_loss: null, expectancy: 0.02, profit_factor: null, avg_r: 0.06}
      - {day: "2026-03-13", currency: USD, trade_rows: 1, total_net_pnl: -76.48, total_gross_pnl: -74,
         total_fees: 2.48, best_trade: -76.48, worst_trade: -76.48, avg_pnl: -76.48, count: 1, wins: 0, losses: 1,
         breakevens: 0, win_rate_pct: 0, avg_win: null, avg_loss: -76.48, expectancy: -76.48, profit_factor: 0,
         avg_r: -0.93}
      - {day: "2026-03-17", currency: USD, trade_rows: 1, total_net_pnl: 116.28, total_gross_pnl: 120,
         total_fees: 3.72, best_trade: 116.28, worst_trade: 116.28, avg_pnl: 116.28, count: 1, wins: 1, losses: 0,
         breakevens: 0, win_rate_pct: 100, avg_win: 116.28, avg_loss: null, expectancy: 116.28, profit_factor: null,
         avg_r: 2}
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
