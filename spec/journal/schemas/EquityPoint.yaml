description: The end of one day on which P&L was realised.
type: object
additionalProperties: false
required: [day, currency, net_pnl, equity, drawdown]
properties:
  day: {type: string, format: date}
  currency: {type: string}
  net_pnl: {type: number, description: "Realised that day, partial exits included, in `currency`."}
  equity: {type: number, description: Cumulative net P&L since the start of the range.}
  drawdown: {type: number, description: How far equity is below its highest earlier day.}
examples: [{day: "2026-03-17", currency: USD, net_pnl: 120, equity: 150, drawdown: 30}]
