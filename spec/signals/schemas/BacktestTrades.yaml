type: object
additionalProperties: false
required: [success, backtest_id, trade_count, trades]
properties:
  success: {type: boolean, examples: [true]}
  backtest_id: {type: string, examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]}
  trade_count: {type: integer, examples: [1]}
  trades: {type: array, items: {$ref: Trade.yaml}}
