description: A trade. `trade_quality_grade` is read back as `grade`.
type: object
additionalProperties: false
required: [account_id, trade_date, symbol, direction, net_pnl]
properties:
  account_id: {$ref: Id.yaml, description: The account's id.}
  trade_date:
    type: string
    maxLength: 64
    description: >-
      ISO 8601, from the year 2000. UTC unless it has an offset; a date alone is midnight UTC. No later than tomorrow.
  symbol: {type: string, minLength: 1, maxLength: 50, pattern: \S, description: Stored in upper case.}
  direction: {$ref: Direction.yaml}
  net_pnl:
    $ref: Amount.yaml
    description: Profit after fees, in the account's currency. It is kept to 8 decimal places.
  gross_pnl:
    type: [number, "null"]
    minimum: -1000000000000000
    maximum: 1000000000000000
    description: Profit before fees, in the account's currency. Defaults to `net_pnl + fees`.
  fees:
    type: [number, "null"]
    minimum: -1000000000000000
    maximum: 1000000000000000
    description: In the account's currency. Defaults to 0. A rebate is negative.
  quantity:
    type: [number, "null"]
    minimum: 0
    maximum: 9999999999.99
    description: The size in shares, contracts, lots or coins.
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
  total_points:
    type: [number, "null"]
    minimum: -1000000000000000
    maximum: 1000000000000000
    description: The price's move in the trade's favour, in points. An import gives it for one unit.
  rr_expected:
    type: [number, "null"]
    minimum: -99999999.99
    maximum: 99999999.99
    description: The planned reward, as a multiple of the risk. It is the trader's figure, and is never worked out.
  rr_realized:
    type: [number, "null"]
    minimum: -99999999.99
    maximum: 99999999.99
    description: The result, as a multiple of the risk. It is the trader's figure, and is never worked out.
  holding_time:
    type: [integer, "null"]
    minimum: 0
    maximum: 2147483647
    description: How long it was open, in seconds.
  sl_price: {$ref: Level.yaml, description: "The stop, in the instrument's quote currency or points. Null for none."}
  tp_price: {$ref: Level.yaml, description: "The target, in the instrument's quote currency or points. Null for none."}
  strategy_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of one of your strategies that is open to the trade's account.
  setup_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of a setup of that strategy.
  trade_quality_grade: {$ref: Grade.yaml}
  emotional_state: {type: [string, "null"], maxLength: 50, description: A name from `GET /emotions`.}
  market_condition: {$ref: MarketCondition.yaml}
  trading_session: {$ref: TradingSession.yaml}
  volume: {$ref: Volume.yaml}
  news_events: {$ref: Note.yaml, description: "News that bore on the trade, as plain text."}
  bias: {$ref: Bias.yaml}
  confidence_level:
    type: [integer, "null"]
    minimum: 1
    maximum: 10
    description: How sure the trader was, from 1 to 10.
  setup_quality:
    type: [string, "null"]
    maxLength: 100
    description: The trader's own word for how good the setup was.
  exit_type: {$ref: ExitType.yaml}
  thought_process: {$ref: Note.yaml, description: "Why the trade was taken, as plain text."}
  mistakes_made: {$ref: Note.yaml, description: "What went wrong, as plain text."}
  learning_notes: {$ref: Note.yaml, description: "What to do differently, as plain text."}
  general_notes: {$ref: Note.yaml, description: "Anything else about the trade, as plain text."}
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
