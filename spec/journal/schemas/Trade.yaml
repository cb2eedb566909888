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
  trade_date: {type: string, format: date-time, description: "When the trade was opened, in UTC."}
  realized_at:
    type: string
    format: date-time
    description: The last timed exit, else `trade_date` plus `holding_time`.
  symbol: {type: string, description: "What was traded, in upper case."}
  asset_type: {$ref: AssetType.yaml}
  direction: {$ref: Direction.yaml}
  quantity: {type: [number, "null"], description: "The size in shares, contracts, lots or coins."}
  gross_pnl: {type: number, description: "Profit before fees, in the account's currency."}
  fees: {type: number, description: "What the trade cost, in the account's currency. A rebate is negative."}
  net_pnl: {type: number, description: "Profit after fees, in the account's currency."}
  account: {$ref: TradeAccount.yaml}
  grade: {$ref: Grade.yaml}
  strategy: {type: [string, "null"], description: "The name of its strategy, if it has one."}
  setup: {type: [string, "null"], description: "The name of its setup, if it has one."}
  top_tag: {type: [string, "null"], description: The first of the trade's tags.}
  is_copy: {type: boolean, description: Whether it was copied from a trade in another account.}
  is_archived: {type: boolean, description: "An archived trade can be restored for 30 days, and is then purged."}
  multiplier: {type: number, description: The money that one unit of `quantity` makes on a move of one point.}
  asset_config: {$ref: AssetConfig.yaml}
  sl_price:
    type: [number, "null"]
    description: The stop, in the instrument's quote currency or points. Null for none.
  tp_price:
    type: [number, "null"]
    description: The target, in the instrument's quote currency or points. Null for none.
  rr_expected:
    type: [number, "null"]
    description: The planned reward, as a multiple of the risk. It is the trader's figure, and is never worked out.
  rr_realized:
    type: [number, "null"]
    description: The result, as a multiple of the risk. It is the trader's figure, and is never worked out.
  total_points:
    type: [number, "null"]
    description: The price's move in the trade's favour, in points. An import gives it for one unit.
  holding_time: {type: [integer, "null"], description: "How long it was open, in seconds."}
  emotional_state: {type: [string, "null"], description: A name from `GET /emotions`.}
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
  strategy_id: {type: [integer, "null"], description: "The id of its strategy, if it has one."}
  setup_id: {type: [integer, "null"], description: "The id of its setup, if it has one."}
  is_copy_source: {type: boolean, description: Whether other trades were copied from it.}
  source_trade_number:
    type: [integer, "null"]
    description: For a copy, the trade number of its source. Otherwise null.
  executions: {type: array, description: "Its fills: entries, then exits.", items: {$ref: Execution.yaml}}
  tags: {type: array, description: In order. The first is `top_tag`., items: {$ref: Tag.yaml}}
  confirmations:
    type: array
    description: Its answers to the setup's checklist, which a source shares with its copies.
    items: {$ref: TradeConfirmation.yaml}
  screenshots: {type: array, description: Present if the key has `read:screenshots`., items: {$ref: Screenshot.yaml}}
  protocol_responses:
    type: array
    description: >-
      The latest for each of `pre_trade`, `in_trade` and `post_trade`. Present if the key has `read:protocols`.
    items: {$ref: TradeProtocolResponse.yaml}
  archived_at: {type: [string, "null"], format: date-time, description: "When it was archived, in UTC. Otherwise null."}
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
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
      - execution_id: 302
        type: exit
        price: 5696.5
        quantity: 3
        execution_time: "2026-03-17T13:58:40Z"
        sort_order: 0
    tags: [{tag_id: 7, name: Early exit, color: "#3b82f6", type: mistake, category_id: 2, category_name: Discipline}]
    confirmations: [{confirmation_id: 58, name: Close back inside the range, was_present: true, notes: null}]
    archived_at: null
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
