description: A strategy as it appears in a list.
type: object
additionalProperties: false
required: [strategy_id, name, description, color_tag, account_id, copy_group_id, setup_count, created_at, updated_at]
properties:
  strategy_id: {$ref: Id.yaml, description: The strategy's id.}
  name: {type: string, description: "Unique among your strategies, in any case."}
  description: {type: [string, "null"], description: The trader's own notes on it.}
  color_tag: {type: string, description: "A colour for it, as `#RRGGBB`."}
  account_id:
    type: [integer, "null"]
    description: The id of the one account that may use it. Null if it is not kept to one.
  copy_group_id:
    type: [integer, "null"]
    description: The id of the one copy group whose members may use it. Null if it is not kept to one.
  setup_count: {type: integer, description: How many setups it has.}
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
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
