description: What differs in the new order. The rest is as in the old one.
type: object
additionalProperties: false
properties:
  qty: {$ref: Amount.yaml, description: 'In whole shares, or in coins. It counts what has already filled.'}
  time_in_force: {$ref: TimeInForce.yaml}
  limit_price: {$ref: Amount.yaml, description: In USD.}
  stop_price: {$ref: Amount.yaml, description: In USD.}
  trail: {$ref: Amount.yaml, description: 'A trailing stop''s new distance, in its own unit: USD or percent.'}
  client_order_id: {$ref: ClientOrderId.yaml, description: 'For the new order. Default: a new UUID.'}
examples:
  - {limit_price: '241'}
