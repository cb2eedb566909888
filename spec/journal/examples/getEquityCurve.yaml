value:
  ok: true
  data:
    range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    equity_curve:
      - {day: "2026-03-02", currency: USD, net_pnl: 90.02, equity: 90.02, drawdown: 0}
      - {day: "2026-03-03", currency: USD, net_pnl: -63.72, equity: 26.3, drawdown: 63.72}
      - {day: "2026-03-05", currency: USD, net_pnl: 163.52, equity: 189.82, drawdown: 0}
      - {day: "2026-03-06", currency: USD, net_pnl: -82.48, equity: 107.34, drawdown: 82.48}
      - {day: "2026-03-09", currency: USD, net_pnl: -67.47, equity: 39.87, drawdown: 149.95}
      - {day: "2026-03-11", currency: USD, net_pnl: 168.78, equity: 208.65, drawdown: 0}
      - {day: "2026-03-12", currency: USD, net_pnl: 0.02, equity: 208.67, drawdown: 0}
      - {day: "2026-03-13", currency: USD, net_pnl: -76.48, equity: 132.19, drawdown: 76.48}
      - {day: "2026-03-17", currency: USD, net_pnl: 116.28, equity: 248.47, drawdown: 0}
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
