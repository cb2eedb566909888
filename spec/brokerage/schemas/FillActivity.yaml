description: One fill.
type: object
additionalProperties: false
required:
  [id, activity_type, transaction_time, type, symbol, side, price, qty, cum_qty, leaves_qty, order_id, order_status]
properties:
  id: {type: string, description: 'Its time and a UUID. Give it as `page_token` for the next page.'}
  activity_type: {type: string, const: FILL, description: The kind of activity.}
  transaction_time: {type: string, format: date-time, description: When it filled.}
  type: {type: string, enum: [fill, partial_fill], description: Whether it finished its order.}
  symbol: {type: string, description: As its order has it.}
  side: {type: string, enum: [buy, sell, sell_short], description: '`sell_short` opens or adds to a short position.'}
  price: {type: string, description: In USD.}
  qty: {type: string, description: In shares or coins.}
  cum_qty: {type: string, description: The shares or coins that its order had filled by then.}
  leaves_qty: {type: string, description: The shares or coins that its order had left to fill.}
  order_id: {type: string, format: uuid, description: The id of its order.}
  order_status: {$ref: OrderStatus.yaml, description: Its order's status after it.}
examples:
  - id: 20260302152400000::c41d7e08-93ab-4f25-8b6e-0a5d2c9f1e73
    activity_type: FILL
    transaction_time: '2026-03-02T15:24:00.000Z'
    type: fill
    symbol: AAPL
    side: buy
    price: '240'
    qty: '10'
    cum_qty: '10'
    leaves_qty: '0'
    order_id: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
    order_status: filled
