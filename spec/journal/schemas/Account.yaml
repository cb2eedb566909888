description: A broker or prop-firm account that trades are logged in.
type: object
additionalProperties: false
required:
  - account_id
  - name
  - currency
  - account_type
  - broker_key
  - breakeven_offset_low
  - breakeven_offset_high
  - is_archived
  - created_at
  - updated_at
properties:
  account_id: {$ref: Id.yaml, description: The account's id.}
  name: {type: string, description: "Unique among your accounts, in any case."}
  currency: {type: string, description: What all of its amounts are in.}
  account_type: {$ref: AccountType.yaml}
  broker_key: {type: [string, "null"], description: "A label for its broker, such as a key from `GET /brokers`."}
  breakeven_offset_low:
    type: number
    description: Net P&L from this amount up to `breakeven_offset_high` is break-even. In the account's currency.
  breakeven_offset_high: {type: number, description: "The top of the break-even window, in the account's currency."}
  is_archived:
    type: boolean
    description: An archived account takes no new trades, and lists leave it out by default.
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
examples:
  - account_id: 12
    name: Main
    currency: USD
    account_type: live
    broker_key: tradovate
    breakeven_offset_low: -5
    breakeven_offset_high: 5
    is_archived: false
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
