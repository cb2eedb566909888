description: A trade in an export, and what an import of one must hold. Times keep their milliseconds.
type: object
additionalProperties: false
required:
  - trade_number
  - trade_date
  - realized_at
  - symbol
  - asset_type
  - direction
  - quantity
  - gross_pnl
  - fees
  - net_pnl
  - grade
  - strategy
  - setup
  - account
  - currency
  - multiplier
  - asset_config
  - sl_price
  - tp_price
  - rr_expected
  - rr_realized
  - total_points
  - holding_time
  - emotional_state
  - market_condition
  - trading_session
  - volume
  - news_events
  - bias
  - confidence_level
  - setup_quality
  - exit_type
  - thought_process
  - mistakes_made
  - learning_notes
  - general_notes
  - source_trade_number
  - tags
  - executions
properties:
  trade_number: {$ref: TradeNumber.yaml}
  trade_date: {type: string, format: date-time}
  realized_at:
    type: string
    format: date-time
    description: The last timed exit, else `trade_date` plus `holding_time`.
  symbol: {type: string, minLength: 1, maxLength: 1000}
  asset_type: {$ref: AssetType.yaml}
  direction: {$ref: Direction.yaml}
  quantity: {type: [number, "null"], minimum: 0, maximum: 9000000000000000}
  gross_pnl: {type: number, minimum: -9000000000000000, maximum: 9000000000000000}
  fees: {type: number, minimum: -9000000000000000, maximum: 9000000000000000}
  net_pnl: {type: number, minimum: -9000000000000000, maximum: 9000000000000000}
  grade: {$ref: Grade.yaml}
  strategy: {type: [string, "null"]}
  setup: {type: [string, "null"]}
  account: {type: string}
  currency: {type: string}
  multiplier: {type: number, minimum: -9000000000000000, maximum: 9000000000000000}
  asset_config: {$ref: AssetConfig.yaml}
  sl_price: {type: [number, "null"], minimum: 0, maximum: 9999999999.99}
  tp_price: {type: [number, "null"], minimum: 0, maximum: 9999999999.99}
  rr_expected: {type: [number, "null"], minimum: -99999999.99, maximum: 99999999.99}
  rr_realized: {type: [number, "null"], minimum: -99999999.99, maximum: 99999999.99}
  total_points: {type: [number, "null"], minimum: -9000000000000000, maximum: 9000000000000000}
  holding_time: {type: [integer, "null"], minimum: 0, maximum: 2147483647}
  emotional_state: {type: [string, "null"], maxLength: 50}
  market_condition: {$ref: MarketCondition.yaml}
  trading_session: {$ref: TradingSession.yaml}
  volume: {$ref: Volume.yaml}
  news_events: {$ref: Note.yaml}
  bias: {$ref: Bias.yaml}
  confidence_level: {type: [integer, "null"], minimum: 1, maximum: 10}
  setup_quality: {type: [string, "null"], maxLength: 100}
  exit_type: {$ref: ExitType.yaml}
  thought_process: {$ref: Note.yaml}
  mistakes_made: {$ref: Note.yaml}
  learning_notes: {$ref: Note.yaml}
  general_notes: {$ref: Note.yaml}
  source_trade_number: {type: [integer, "null"]}
  tags: {type: array, maxItems: 100, items: {type: string}}
  executions:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [type, price, quantity, execution_time, sort_order]
      properties:
        type: {type: string, enum: [entry, exit]}
        price: {type: number, minimum: -9000000000000000, maximum: 9000000000000000}
        quantity: {type: number, minimum: 0, maximum: 9000000000000000}
        execution_time: {type: [string, "null"], format: date-time}
        sort_order: {$ref: SortOrder.yaml}
examples:
  - trade_number: 41
    trade_date: "2026-03-17T13:42:10Z"
    realized_at: "2026-03-17T13:58:40Z"
    symbol: MES
    asset_type: futures
    direction: short
    quantity: 3
    gross_pnl: 120
    fees: 3.72
    net_pnl: 116.28
    grade: B
    strategy: Opening range
    setup: Failed breakout
    account: Main
    currency: USD
    multiplier: 5
    asset_config: null
    sl_price: 5708.5
    tp_price: 5692.5
    rr_expected: 3
    rr_realized: 2
    total_points: 8
    holding_time: 990
    emotional_state: calm
    market_condition: ranging
    trading_session: newyork
    volume: average
    news_events: null
    bias: Bearish
    confidence_level: 7
    setup_quality: null
    exit_type: Manual
    thought_process: The break of the high found no buyers.
    mistakes_made: null
    learning_notes: null
    general_notes: null
    source_trade_number: null
    tags: [Early exit]
    executions: [{type: entry, price: 5704.5, quantity: 3, execution_time: "2026-03-17T13:42:10Z", sort_order: 0}]
