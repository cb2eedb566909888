type: object
additionalProperties: false
required:
  [id, backtest_id, status, success, strategy_id, asset, interval, data_source, config, metrics, trade_history,
   trade_count, error, error_message, execution_time_seconds, created_at, completed_at]
properties:
  id: {type: string, description: The same as `backtest_id`., examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]}
  backtest_id:
    type: string
    description: The id by which to read the backtest.
    examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35]
  status:
    type: string
    enum: [completed, queued, running, failed]
    description: Final once it is `completed` or `failed`.
  success: {type: [boolean, 'null'], description: Null until it ends., examples: [true]}
  strategy_id:
    type: [string, 'null']
    description: The stored strategy that ran. Null for `strategy_json`.
    examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]
  asset: {type: string, description: "The symbol that is traded, as the strategy names it.", examples: [ETH]}
  interval: {type: string, description: The finest of the asked interval and the rules' timeframes., examples: [1h]}
  data_source: {$ref: Source.yaml}
  warnings: {$ref: Warnings.yaml}
  config: {$ref: ExecutionConfig.yaml}
  metrics: {anyOf: [{$ref: Metrics.yaml}, {type: 'null'}]}
  trade_history:
    type: [array, 'null']
    description: The closed trades, in the order that they closed. Null until it has succeeded.
    items: {$ref: Trade.yaml}
  trade_count:
    type: [integer, 'null']
    description: How many trades closed. Null until the backtest has succeeded.
    examples: [1]
  error: {type: [string, 'null'], description: Why it failed. Otherwise null., examples: [null]}
  error_message: {type: [string, 'null'], description: The same as `error`., examples: [null]}
  execution_time_seconds:
    type: [number, 'null']
    description: How long the run took, in seconds of wall time. Null until it has succeeded.
    examples: [0.04]
  created_at:
    type: string
    format: date-time
    description: When it was queued, by the server's clock.
    examples: ['2026-03-02T14:30:00Z']
  completed_at:
    type: [string, 'null']
    format: date-time
    description: When it ended. Null until then.
    examples: ['2026-03-02T14:30:01Z']
  strategy_names:
    description: The one strategy that ran, if it has a name.
    type: array
    items: {type: string}
    examples: [[Ether pullback]]
  archived: {type: boolean, description: A label. An archived backtest can still be read.}
