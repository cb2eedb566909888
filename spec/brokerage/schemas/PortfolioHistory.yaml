description: Equity over time. The lists have one item for each window.
type: object
additionalProperties: false
required: [timestamp, equity, profit_loss, profit_loss_pct, base_value, base_value_asof, timeframe]
properties:
  timestamp: {type: array, items: {type: integer}, description: 'When each window began, in seconds since 1970.'}
  equity:
    description: At the end of each window, in USD. The last may still be running.
    type: array
    items: {type: number}
  profit_loss:
    description: In USD, since the base. Changes to the `cash` term do not count.
    type: array
    items: {type: number}
  profit_loss_pct:
    description: "The same as a fraction of the capital: 0.01 is 1%. Null with no capital."
    type: array
    items: {type: [number, 'null']}
  base_value: {type: number, description: 'Equity before the first window, in USD.'}
  base_value_asof: {type: string, format: date, description: 'The day of `base_value`.'}
  timeframe: {type: string, description: The length of a window.}
  cashflow:
    description: Under `JNLC`, what the `cash` term added in each window, in USD.
    type: object
    additionalProperties: {type: array, items: {type: number}}
examples:
  - timestamp: [1771943400, 1772029800, 1772116200, 1772202600, 1772461800]
    equity: [99870, 99935.5, 100112.25, 100000, 100016.3]
    profit_loss: [-130, -64.5, 112.25, 0, 16.3]
    profit_loss_pct: [-0.0013, -0.000645, 0.0011225, 0, 0.000163]
    base_value: 100000
    base_value_asof: '2026-02-23'
    timeframe: 1D
