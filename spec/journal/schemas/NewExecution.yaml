description: One fill. `sort_order` defaults to its index in its list.
type: object
additionalProperties: false
required: [price, quantity]
properties:
  price:
    type: number
    minimum: 1e-8
    maximum: 9999999999.99
    description: In the instrument's quote currency or points.
  quantity:
    type: number
    minimum: 1e-8
    maximum: 9999999999.99
    description: The size in shares, contracts, lots or coins.
  execution_time:
    type: [string, "null"]
    maxLength: 64
    description: >-
      ISO 8601, from the year 2000. UTC unless it has an offset; a date alone is midnight UTC. At most 24 hours ahead.
  sort_order: {$ref: SortOrder.yaml, description: "Its place in the list, with no unit. Lower comes first."}
examples: [{price: 5704.5, quantity: 3, execution_time: "2026-03-17T13:42:10Z"}]
