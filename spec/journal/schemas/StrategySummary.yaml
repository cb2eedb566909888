description: A strategy as it appears in a list.
type: object
additionalProperties: false
required: [strategy_id, name, description, color_tag, account_id, copy_group_id, setup_count, created_at, updated_at]
properties:
  strategy_id: {$ref: Id.yaml}
  name: {type: string}
  description: {type: [string, "null"]}
  color_tag: {type: string}
  account_id: {type: [integer, "null"]}
  copy_group_id: {type: [integer, "null"]}
  setup_count: {type: integer}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
examples:
  - strategy_id: 4
    name: Opening range
    description: Trades the edges of the first 15 minutes.
    color_tag: "#1d4ed8"
    account_id: null
    copy_group_id: null
    setup_count: 1
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
