type: object
additionalProperties: false
required: [id, order_id, asset, side, order_type, status, price, position_size, position_id]
properties:
  id: {type: string, description: The same on each evaluation that lists this order.}
  order_id: {type: string, description: The same as `id`.}
  asset: {type: string, description: As the strategy names it.}
  side: {type: string, enum: [enter_long, exit_long], description: All trading is long.}
  order_type:
    description: A signal or a time limit gives a market order.
    type: string
    enum: [market, stop_loss, take_profit]
  status: {type: string, enum: [pending, filled], description: Act on `filled` orders. Each is listed once.}
  price:
    type: [number, "null"]
    description: A fill's price, a resting order's level, or else the last close, in the quote currency.
  position_size: {type: [number, "null"], description: In units of the asset. Null for an entry that has not filled.}
  position_id: {type: [string, "null"], description: Null for an entry that has not filled.}
  stop_loss_price: {type: [number, "null"], description: "The stop of a filled entry, in the quote currency."}
  take_profit_price: {type: [number, "null"], description: "The target of a filled entry, in the quote currency."}
  timestamp:
    description: "Of a fill: the open of the bar that held it."
    type: string
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
