description: One change to an order.
type: object
additionalProperties: false
required: [event, timestamp, order]
properties:
  event:
    description: What happened.
    type: string
    enum: [accepted, new, held, partial_fill, fill, canceled, expired, replaced, rejected]
  timestamp: {type: string, format: date-time, description: 'When it happened, on the server''s clock.'}
  order: {$ref: Order.yaml, description: The order just after it.}
  execution_id: {type: string, format: uuid, description: 'For a fill: its id.'}
  price: {type: string, description: 'For a fill: its price, in USD.'}
  qty: {type: string, description: 'For a fill: its size, in shares or coins.'}
  position_qty: {type: string, description: 'For a fill: the position after it, negative when short.'}
