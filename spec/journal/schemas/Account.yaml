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
  account_id: {$ref: Id.yaml}
  name: {type: string}
  currency: {type: string}
  account_type: {$ref: AccountType.yaml}
  broker_key: {type: [string, "null"]}
  breakeven_offset_low: {type: number}
  breakeven_offset_high: {type: number}
  is_archived: {type: boolean}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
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
