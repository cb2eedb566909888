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
  trade_date: {type: string, format: date-time, description: "When the trade was opened, in UTC."}
  realized_at:
    type: string
    format: date-time
    description: The last timed exit, else `trade_date` plus `holding_time`.
  symbol: {type: string, minLength: 1, maxLength: 1000, description: "What was traded, in upper case."}
  asset_type: {$ref: AssetType.yaml}
  direction: {$ref: Direction.yaml}
  quantity:
    type: [number, "null"]
    minimum: 0
    maximum: 9000000000000000
    description: The size in shares, contracts, lots or coins.
  gross_pnl:
    type: number
    minimum: -9000000000000000
    maximum: 9000000000000000
    description: Profit before fees, in the account's currency.
  fees:
    type: number
    minimum: -9000000000000000
    maximum: 9000000000000000
    description: What the trade cost, in the account's currency. A rebate is negative.
  net_pnl:
    type: number
    minimum: -9000000000000000
    maximum: 9000000000000000
    description: Profit after fees, in the account's currency.
  grade: {$ref: Grade.yaml}
  strategy: {type: [string, "null"], description: "The name of its strategy, if it has one."}
  setup: {type: [string, "null"], description: "The name of its setup, if it has one."}
  account: {type: string, description: The account's name.}
  currency: {type: string, description: "The account's currency, which the amounts are in."}
  multiplier:
    type: number
    minimum: -9000000000000000
    maximum: 9000000000000000
    description: The money that one unit of `quantity` makes on a move of one point.
  asset_config: {$ref: AssetConfig.yaml}
  sl_price:
    type: [number, "null"]
    minimum: 0
    maximum: 9999999999.99
    description: The stop, in the instrument's quote currency or points. Null for none.
  tp_price:
    type: [number, "null"]
    minimum: 0
    maximum: 9999999999.99
    description: The target, in the instrument's quote currency or points. Null for none.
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
  total_points:
    type: [number, "null"]
    minimum: -9000000000000000
    maximum: 9000000000000000
    description: The price's move in the trade's favour, in points. An import gives it for one unit.
  holding_time:
    type: [integer, "null"]
    minimum: 0
    maximum: 2147483647
    description: How long it was open, in seconds.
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
  source_trade_number:
    type: [integer, "null"]
    description: For a copy, the trade number of its source. Otherwise null.
  tags: {type: array, maxItems: 100, description: "Its tags' names, in order.", items: {type: string}}
  executions:
    type: array
    description: "Its fills: entries, then exits."
    items:
      type: object
      additionalProperties: false
      required: [type, price, quantity, execution_time, sort_order]
      properties:
        type: {type: string, enum: [entry, exit], description: "An entry adds to the position, and an exit reduces it."}
        price:
          type: number
          minimum: -9000000000000000
          maximum: 9000000000000000
          description: In the instrument's quote currency or points.
        quantity:
          type: number
          minimum: 0
          maximum: 9000000000000000
          description: The size in shares, contracts, lots or coins.
        execution_time:
          type: [string, "null"]
          format: date-time
          description: When it filled, in UTC. Null if that is not known.
        sort_order: {$ref: SortOrder.yaml, description: "Its place in the list, with no unit. Lower comes first."}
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
    executions:
      - {type: entry, price: 5704.5, quantity: 3, execution_time: "2026-03-17T13:42:10Z", sort_order: 0}
      - {type: exit, price: 5696.5, quantity: 3, execution_time: "2026-03-17T13:58:40Z", sort_order: 0}
