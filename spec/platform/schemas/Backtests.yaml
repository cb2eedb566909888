description: One page of backtests.
type: object
additionalProperties: false
required: [backtests, next_cursor]
properties:
  backtests: {type: array, items: {$ref: Backtest.yaml}, description: Newest first.}
  next_cursor: {type: [string, 'null'], examples: [null], description: For the next page. Null on the last.}
