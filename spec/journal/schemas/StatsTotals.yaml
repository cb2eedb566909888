description: Sums in which each copy counts.
type: object
additionalProperties: false
required: [trade_rows, total_net_pnl, total_gross_pnl, total_fees, best_trade, worst_trade, avg_pnl]
properties:
  trade_rows: {type: integer, description: "How many trades closed, each copy counted."}
  total_net_pnl: {type: number, description: "Profit after fees, in `currency`."}
  total_gross_pnl: {type: number, description: "Profit before fees, in `currency`."}
  total_fees: {type: number, description: "Fees paid, in `currency`."}
  best_trade: {type: [number, "null"], description: "The highest net P&L of one trade, in `currency`."}
  worst_trade: {type: [number, "null"], description: "The lowest net P&L of one trade, in `currency`."}
  avg_pnl: {type: [number, "null"], description: "The mean net P&L of a trade, in `currency`."}
examples:
  - trade_rows: 4
    total_net_pnl: 150
    total_gross_pnl: 165
    total_fees: 15
    best_trade: 180
    worst_trade: -90
    avg_pnl: 37.5
