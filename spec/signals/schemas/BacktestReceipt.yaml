type: object
additionalProperties: false
required: [backtest_id, status]
properties:
  backtest_id: {type: string, description: The id by which to read the backtest.}
  status: {type: string, const: queued, description: Poll the backtest until this is `completed` or `failed`.}
examples:
  - {backtest_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35, status: queued}
