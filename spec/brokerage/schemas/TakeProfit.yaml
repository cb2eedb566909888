description: A limit order that closes the position at a gain.
type: object
additionalProperties: false
required: [limit_price]
properties:
  limit_price: {$ref: Amount.yaml, description: In USD.}
