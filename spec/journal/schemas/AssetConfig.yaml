description: Forex takes `lot_type` and `pip_value`; options take the other three.
type: [object, "null"]
additionalProperties: false
properties:
  lot_type:
    type: string
    enum: [standard, mini, micro]
    description: The size of the lots that `quantity` counts. It is stored, and P&L is not worked out from it.
  pip_value: {type: number, description: "What a pip is worth, in the account's currency. It is only stored."}
  option_type: {type: string, enum: [call, put], description: The option's right.}
  strike_price: {type: number, description: "In the quote currency, for one share or point."}
  expiration: {type: string, format: date, description: The day on which the option expires.}
examples: [{option_type: put, strike_price: 560, expiration: "2026-04-17"}]
