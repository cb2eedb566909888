description: >-
  `absolute` takes `gte` or `lte` and a price in dollars; `gte` 0 is a market order. `relative` takes `rise` or `drop`
  and a percentage.
type: object
additionalProperties: false
required: [type, operator, value]
properties:
  type: {type: string, enum: [absolute, relative]}
  trigger: {type: string, const: price}
  operator: {type: string, enum: [gte, lte, rise, drop]}
  value: {type: number, minimum: 0, maximum: 1000000000000}
examples:
  - {type: absolute, trigger: price, operator: gte, value: 0}
