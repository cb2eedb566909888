description: >-
  A trade in full. `screenshots` needs the scope `read:screenshots`, and `protocol_responses` needs `read:protocols`.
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
  - account
  - grade
  - strategy
  - setup
  - top_tag
  - is_copy
  - is_archived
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
  - strategy_id
  - setup_id
  - is_copy_source
  - source_trade_number
  - executions
  - tags
  - confirmations
  - archived_at
  - created_at
  - updated_at
properties:
  trade_number: {$ref: TradeNumber.yaml}
  trade_date: {type: string, format: date-time}
  realized_at:
    type: string
    format: date-time
    description: The last timed exit, else `trade_date` plus `holding_time`.
  symbol: {type: string}
  asset_type: {$ref: AssetType.yaml}
  direction: {$ref: Direction.yaml}
  quantity: {type: [number, "null"]}
  gross_pnl: {type: number}
  fees: {type: number}
  net_pnl: {type: number}
  account: {$ref: TradeAccount.yaml}
  grade: {$ref: Grade.yaml}
  strategy: {type: [string, "null"]}
  setup: {type: [string, "null"]}
  top_tag: {type: [string, "null"], description: The first of the trade's tags.}
  is_copy: {type: boolean}
  is_archived: {type: boolean}
  multiplier: {type: number}
  asset_config: {$ref: AssetConfig.yaml}
  sl_price: {type: [number, "null"]}
  tp_price: {type: [number, "null"]}
  rr_expected: {type: [number, "null"]}
  rr_realized: {type: [number, "null"]}
  total_points: {type: [number, "null"]}
  holding_time: {type: [integer, "null"], description: Seconds.}
  emotional_state: {type: [string, "null"]}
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
  strategy_id: {type: [integer, "null"]}
  setup_id: {type: [integer, "null"]}
  is_copy_source: {type: boolean}
  source_trade_number: {type: [integer, "null"]}
  executions: {type: array, items: {$ref: Execution.yaml}}
  tags: {type: array, items: {$ref: Tag.yaml}}
  confirmations: {type: array, items: {$ref: TradeConfirmation.yaml}}
  screenshots: {type: array, items: {$ref: Screenshot.yaml}}
  protocol_responses: {type: array, items: {$ref: TradeProtocolResponse.yaml}}
  archived_at: {type: [string, "null"], format: date-time}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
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
    account: {account_id: 12, name: Main, currency: USD}
    grade: B
    strategy: Opening range
    setup: Failed breakout
    top_tag: Early exit
    is_copy: false
    is_archived: false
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
    strategy_id: 4
    setup_id: 19
    is_copy_source: false
    source_trade_number: null
    executions:
      - execution_id: 301
        type: entry
        price: 5704.5
        quantity: 3
        execution_time: "2026-03-17T13:42:10Z"
        sort_order: 0
    tags: [{tag_id: 7, name: Early exit, color: "#3b82f6", type: mistake, category_id: 2, category_name: Discipline}]
    confirmations: [{confirmation_id: 58, name: Close back inside the range, was_present: true, notes: null}]
    archived_at: null
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
