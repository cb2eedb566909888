description: A trade. `trade_quality_grade` is read back as `grade`.
type: object
additionalProperties: false
required: [account_id, trade_date, symbol, direction, net_pnl]
properties:
  account_id: {$ref: Id.yaml}
  trade_date:
    type: string
    maxLength: 64
    description: >-
      ISO 8601, from the year 2000. UTC unless it has an offset; a date alone is midnight UTC. No later than tomorrow.
  symbol: {type: string, minLength: 1, maxLength: 50, pattern: \S, description: Stored in upper case.}
  direction: {$ref: Direction.yaml}
  net_pnl: {$ref: Amount.yaml}
  gross_pnl:
    type: [number, "null"]
    minimum: -1000000000000000
    maximum: 1000000000000000
    description: Defaults to `net_pnl + fees`.
  fees:
    type: [number, "null"]
    minimum: -1000000000000000
    maximum: 1000000000000000
    description: Defaults to 0. A rebate is negative.
  quantity: {type: [number, "null"], minimum: 0, maximum: 9999999999.99}
  multiplier:
    type: [number, "null"]
    minimum: -99999999.99
    maximum: 99999999.99
    description: Money per point for one unit. Defaults to 1.
  asset_type:
    type: [string, "null"]
    enum: [futures, forex, stocks, options, crypto, null]
    description: Defaults to futures.
  asset_config:
    type: [object, "null"]
    additionalProperties: true
    description: Checked as an `AssetConfig` for forex and options, and ignored for other asset types.
  total_points: {type: [number, "null"], minimum: -1000000000000000, maximum: 1000000000000000}
  rr_expected: {type: [number, "null"], minimum: -99999999.99, maximum: 99999999.99}
  rr_realized: {type: [number, "null"], minimum: -99999999.99, maximum: 99999999.99}
  holding_time: {type: [integer, "null"], minimum: 0, maximum: 2147483647, description: Seconds.}
  sl_price: {$ref: Level.yaml}
  tp_price: {$ref: Level.yaml}
  strategy_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: One of your strategies that is open to the trade's account.
  setup_id: {type: [integer, "null"], minimum: 1, maximum: 9007199254740991, description: A setup of that strategy.}
  trade_quality_grade: {$ref: Grade.yaml}
  emotional_state: {type: [string, "null"], maxLength: 50, description: A name from `GET /emotions`.}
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
examples:
  - account_id: 12
    trade_date: "2026-03-17T13:42:10Z"
    symbol: MES
    direction: short
    quantity: 3
    multiplier: 5
    net_pnl: 116.28
    fees: 3.72
    trade_quality_grade: B
