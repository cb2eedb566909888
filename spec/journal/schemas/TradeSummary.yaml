description: A trade as it appears in a list.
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
