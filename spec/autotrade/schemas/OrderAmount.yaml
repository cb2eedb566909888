description: >-
  `absolute` takes `amount` in base units and `absolute_usd` in dollars. `relative` takes `percentage`, and only
  sells.
type: object
additionalProperties: false
required: [type]
properties:
  type: {type: string, enum: [absolute, absolute_usd, relative], description: "Sets which field is read, and its unit."}
  amount:
    type: number
    exclusiveMinimum: 0
    maximum: 1.0e+21
    description: Base units of the token for `absolute`, and dollars for `absolute_usd`.
  percentage: {$ref: ./Share.yaml}
examples:
  - {type: absolute_usd, amount: 100}
