type: object
additionalProperties: false
required: [success, results, total_execution_time_seconds]
properties:
  success: {type: boolean, examples: [true]}
  total_execution_time_seconds: {type: number, examples: [0.06]}
  results:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [success, strategy_id, error]
      properties:
        success: {type: boolean, examples: [true]}
        strategy_id: {type: [string, 'null'], examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
        strategy_name: {type: string, examples: [Ether pullback]}
        backtest_id: {type: string, examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]}
        data_source: {$ref: Source.yaml}
        warnings: {$ref: Warnings.yaml}
        metrics: {anyOf: [{$ref: Metrics.yaml}, {type: 'null'}]}
        trade_count: {type: [integer, 'null'], examples: [21]}
        error: {type: [string, 'null'], examples: [null]}
  data_fetches: {type: integer, examples: [1], description: The distinct pairs of asset and timeframe that were read.}
