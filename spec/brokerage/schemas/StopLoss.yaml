description: A stop order that closes the position at a loss.
type: object
additionalProperties: false
required: [stop_price]
properties:
  stop_price: {$ref: Amount.yaml, description: In USD.}
  limit_price: {$ref: Amount.yaml, description: In USD. It makes this a stop-limit order.}
