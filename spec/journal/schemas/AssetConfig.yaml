description: Forex takes `lot_type` and `pip_value`; options take the other three.
type: [object, "null"]
additionalProperties: false
properties:
  lot_type: {type: string, enum: [standard, mini, micro]}
  pip_value: {type: number}
  option_type: {type: string, enum: [call, put]}
  strike_price: {type: number}
  expiration: {type: string, format: date}
examples: [{option_type: put, strike_price: 560, expiration: "2026-04-17"}]
