description: Sums in which each copy counts.
type: object
additionalProperties: false
required: [trade_rows, total_net_pnl, total_gross_pnl, total_fees, best_trade, worst_trade, avg_pnl]
properties:
  trade_rows: {type: integer}
  total_net_pnl: {type: number}
  total_gross_pnl: {type: number}
  total_fees: {type: number}
  best_trade: {type: [number, "null"]}
  worst_trade: {type: [number, "null"]}
  avg_pnl: {type: [number, "null"]}
examples:
  - trade_rows: 4
    total_net_pnl: 150
    total_gross_pnl: 165
    total_fees: 15
    best_trade: 180
    worst_trade: -90
    avg_pnl: 37.5
