type: object
additionalProperties: false
required: [backtest_id, status]
properties:
  backtest_id: {type: string}
  status: {type: string, const: queued}
examples:
  - {backtest_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35, status: queued}
