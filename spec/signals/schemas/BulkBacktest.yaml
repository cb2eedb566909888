type: object
additionalProperties: false
required: [success, results, total_execution_time_seconds]
properties:
  success: {type: boolean, description: True even if some of the backtests failed., examples: [true]}
  total_execution_time_seconds:
    type: number
    description: How long the whole call took, in seconds of wall time.
    examples: [0.06]
  results:
    type: array
    description: One for each strategy, stored ones first.
    items:
      type: object
      additionalProperties: false
      required: [success, strategy_id, error]
      properties:
        success: {type: boolean, description: Whether this backtest ran to its end., examples: [true]}
        strategy_id:
          type: [string, 'null']
          description: Null for one from `strategy_configs`.
          examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]
        strategy_name: {type: string, description: The strategy's name., examples: [Ether pullback]}
        backtest_id:
          type: string
          description: The id by which to read the backtest.
          examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]
        data_source: {$ref: Source.yaml}
        warnings: {$ref: Warnings.yaml}
        metrics: {anyOf: [{$ref: Metrics.yaml}, {type: 'null'}]}
        trade_count:
          type: [integer, 'null']
          description: How many trades closed. Null until the backtest has succeeded.
          examples: [21]
        error:
          type: [string, 'null']
          description: Why it failed, or that it has not ended yet. Otherwise null.
          examples: [null]
  data_fetches: {type: integer, examples: [1], description: How many distinct pairs of asset and timeframe were read.}
