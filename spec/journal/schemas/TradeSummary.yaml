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
