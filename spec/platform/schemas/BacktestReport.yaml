description: The same report for a backtest of any API.
type: object
additionalProperties: false
required: [summary, warnings, curve, months, trades]
properties:
  summary: {$ref: BacktestSummary.yaml, description: Its figures.}
  warnings: {type: array, items: {type: string}, examples: [[]], description: What to know before trusting it.}
  curve:
    description: At most 500 evenly spaced bars, with the first and the last.
    type: array
    items: {$ref: BacktestPoint.yaml}
    examples:
      - - {time: '2026-01-01T00:00:00.000Z', equity: 10000, buy_and_hold: 10040}
        - {time: '2026-01-15T00:00:00.000Z', equity: 10180, buy_and_hold: 10260}
        - {time: '2026-01-31T00:00:00.000Z', equity: 10000, buy_and_hold: 9920}
        - {time: '2026-02-14T00:00:00.000Z', equity: 10250, buy_and_hold: 10130}
        - {time: '2026-02-28T00:00:00.000Z', equity: 10420, buy_and_hold: 10310}
  months:
    description: Oldest first.
    type: array
    items: {$ref: BacktestMonth.yaml}
    examples:
      - - {month: 2026-01, return: 0}
        - {month: 2026-02, return: 0.042}
  trades:
    description: The last 200 to close, oldest first.
    type: array
    items: {$ref: BacktestTrade.yaml}
    examples:
      - - {side: long, quantity: 0.1, opened_at: '2026-01-06T00:00:00.000Z', entry_price: 98000,
           closed_at: '2026-02-28T00:00:00.000Z', exit_price: 102400, reason: end, pnl: 420}
