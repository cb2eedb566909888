description: >-
  `absolute` takes `gte` or `lte` and a price in dollars; `gte` 0 is a market order. `relative` takes `rise` or `drop`
  and a percentage.
type: object
additionalProperties: false
required: [type, operator, value]
properties:
  type: {type: string, enum: [absolute, relative], description: "Whether `value` is a price, or a move from one."}
  trigger: {type: string, const: price, description: Only a price can trigger an order.}
  operator:
    type: string
    enum: [gte, lte, rise, drop]
    description: The direction in which the price must reach the level.
  value:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: Dollars for `absolute`, and percent for `relative`.
examples:
  - {type: absolute, trigger: price, operator: gte, value: 0}
