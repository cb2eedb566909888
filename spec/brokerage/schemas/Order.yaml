description: An order. Prices and quantities are decimal strings.
type: object
additionalProperties: false
required:
  [id, client_order_id, created_at, updated_at, submitted_at, filled_at, expired_at, expires_at, canceled_at,
   failed_at, replaced_at, replaced_by, replaces, asset_id, symbol, asset_class, notional, qty, filled_qty,
   filled_avg_price, order_class, order_type, type, side, position_intent, time_in_force, limit_price, stop_price,
   status, extended_hours, trail_percent, trail_price, hwm, note, legs]
properties:
  id: {type: string, format: uuid, description: The id that the server gave it.}
  client_order_id: {type: string, description: 'The caller''s name for it, or one that the server made.'}
  created_at: {type: string, format: date-time, description: 'When it was placed, on the server''s clock.'}
  updated_at: {type: string, format: date-time, description: When it last changed.}
  submitted_at: {type: string, format: date-time, description: 'The same as `created_at`.'}
  filled_at: {type: [string, 'null'], format: date-time, description: The time of its latest fill.}
  expired_at: {type: [string, 'null'], format: date-time, description: When it expired.}
  expires_at: {type: [string, 'null'], format: date-time, description: When it will expire if it has not filled.}
  canceled_at: {type: [string, 'null'], format: date-time, description: When it was cancelled.}
  failed_at: {type: [string, 'null'], format: date-time, description: When it was rejected.}
  replaced_at: {type: [string, 'null'], format: date-time, description: When it was replaced.}
  replaced_by: {type: [string, 'null'], format: uuid, description: The order that took its place.}
  replaces: {type: [string, 'null'], format: uuid, description: The order whose place it took.}
  asset_id: {type: string, format: uuid, description: The id of the stock or the pair.}
  symbol: {type: string, description: 'As in `AAPL` or `BTC/USD`.'}
  asset_class: {type: string, enum: [us_equity, crypto], description: The kind of asset.}
  notional: {type: [string, 'null'], description: 'Its size in USD, if it was given so.'}
  qty: {type: [string, 'null'], description: Its size in shares or coins. Null if it was given in USD.}
  filled_qty: {type: string, description: In shares or coins.}
  filled_avg_price: {type: [string, 'null'], description: 'Of its fills, in USD.'}
  order_class: {type: string, enum: ['', bracket, oco, oto], description: Empty for a simple order.}
  order_type: {$ref: OrderType.yaml, description: 'The same as `type`.'}
  type: {$ref: OrderType.yaml, description: What it waits for.}
  side: {$ref: Side.yaml, description: Whether it buys or sells.}
  position_intent: {$ref: PositionIntent.yaml, description: Whether it opens a position or closes one.}
  time_in_force: {$ref: TimeInForce.yaml}
  limit_price: {type: [string, 'null'], description: In USD.}
  stop_price: {type: [string, 'null'], description: 'In USD. For a trailing stop, where it stands now.'}
  status: {$ref: OrderStatus.yaml}
  extended_hours: {type: boolean, description: Whether it also trades before and after the session.}
  trail_percent: {type: [string, 'null'], description: 'How far a trailing stop stays from `hwm`, in percent.'}
  trail_price: {type: [string, 'null'], description: 'How far a trailing stop stays from `hwm`, in USD.'}
  hwm: {type: [string, 'null'], description: 'The best price that a trailing stop has seen, in USD.'}
  note:
    description: >-
      Not the vendor's: why the order ended unfilled, or what to know about its fill.
    type: [string, 'null']
  legs:
    description: The target and the stop of a bracket or an OTO order, or the stop of an OCO order.
    type: [array, 'null']
    items: {$ref: Order.yaml}
examples:
  - id: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
    client_order_id: dip-0412
    created_at: '2026-03-02T15:10:00.000Z'
    updated_at: '2026-03-02T15:10:00.000Z'
    submitted_at: '2026-03-02T15:10:00.000Z'
    filled_at: null
    expired_at: null
    expires_at: '2026-03-02T21:00:00.000Z'
    canceled_at: null
    failed_at: null
    replaced_at: null
    replaced_by: null
    replaces: null
    asset_id: 57ceba61-51c9-4ec7-9e91-2903cfe2c965
    symbol: AAPL
    asset_class: us_equity
    notional: null
    qty: '10'
    filled_qty: '0'
    filled_avg_price: null
    order_class: ''
    order_type: limit
    type: limit
    side: buy
    position_intent: buy_to_open
    time_in_force: day
    limit_price: '240'
    stop_price: null
    status: new
    extended_hours: false
    trail_percent: null
    trail_price: null
    hwm: null
    note: null
    legs: null
