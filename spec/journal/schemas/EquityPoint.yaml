description: The end of one day on which P&L was realised.
type: object
additionalProperties: false
required: [day, currency, net_pnl, equity, drawdown]
properties:
  day: {type: string, format: date, description: In the user's time zone.}
  currency: {type: string, description: What the amounts are in. Currencies are never added together.}
  net_pnl: {type: number, description: "Realised that day, partial exits included, in `currency`."}
  equity: {type: number, description: "Cumulative net P&L since the start of the range, in `currency`."}
  drawdown:
    type: number
    description: How far `equity` is below its highest earlier day, or below 0, as a positive amount in `currency`.
examples: [{day: "2026-03-17", currency: USD, net_pnl: 120, equity: 150, drawdown: 30}]
