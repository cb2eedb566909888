type: object
additionalProperties: false
required: [success, backtest_id, trade_count, trades]
properties:
  success: {type: boolean, description: False until the backtest has succeeded., examples: [true]}
  backtest_id:
    type: string
    description: The id by which to read the backtest.
    examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]
  trade_count: {type: integer, description: How many `trades` there are., examples: [1]}
  trades:
    type: array
    description: In the order that they closed. Empty until the backtest has succeeded.
    items: {$ref: Trade.yaml}
