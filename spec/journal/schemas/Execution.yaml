description: One fill of a trade.
type: object
additionalProperties: false
required: [execution_id, type, price, quantity, execution_time, sort_order]
properties:
  execution_id: {$ref: Id.yaml, description: The fill's id. Replacing the fills gives new ones.}
  type: {type: string, enum: [entry, exit], description: "An entry adds to the position, and an exit reduces it."}
  price: {type: number, description: In the instrument's quote currency or points.}
  quantity: {type: number, description: "The size in shares, contracts, lots or coins."}
  execution_time:
    type: [string, "null"]
    format: date-time
    description: When it filled, in UTC. Null if that is not known.
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
examples:
  - {
      execution_id: 301,
      type: entry,
      price: 5704.5,
      quantity: 3,
      execution_time: "2026-03-17T13:42:10Z",
      sort_order: 0
    }
