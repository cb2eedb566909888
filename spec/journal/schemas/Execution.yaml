description: One fill of a trade.
type: object
additionalProperties: false
required: [execution_id, type, price, quantity, execution_time, sort_order]
properties:
  execution_id: {$ref: Id.yaml}
  type: {type: string, enum: [entry, exit]}
  price: {type: number}
  quantity: {type: number}
  execution_time: {type: [string, "null"], format: date-time}
  sort_order: {type: integer}
examples:
  - {
      execution_id: 301,
      type: entry,
      price: 5704.5,
      quantity: 3,
      execution_time: "2026-03-17T13:42:10Z",
      sort_order: 0
    }
