type: object
description: A position that the caller keeps. Other fields are ignored.
additionalProperties: true
required: [id, entry_price, position_size]
properties:
  id: {type: string, minLength: 1, maxLength: 200, description: The caller's name for it.}
  asset: {type: string, maxLength: 30, description: Must be the strategy's.}
  entry_price:
    type: number
    exclusiveMinimum: 0
    maximum: 1000000000000
    description: What one unit cost, in the quote currency.
  position_size: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000, description: In units of the asset.}
  open: {type: boolean, description: One that is not open is dropped.}
  entry_timestamp:
    description: The open of the bar that held the entry. Time limits count from it.
    type: [string, "null"]
    format: date-time
  entry_bar:
    description: The bar of the entry, on the count of `memory.bars`.
    type: integer
    minimum: -1000000000
    maximum: 1000000000
  stop_loss_price:
    type: [number, "null"]
    minimum: 0
    description: In the quote currency. Used if `orders` has no stop.
  take_profit_price:
    type: [number, "null"]
    minimum: 0
    description: In the quote currency. Used if `orders` has no target.
  orders:
    type: array
    description: Its resting stop and target.
    maxItems: 20
    items:
      type: object
      additionalProperties: true
      properties:
        order_type: {type: string, description: "`stop_loss` or `take_profit`."}
        status: {type: string, description: One that is not `pending` is ignored.}
        price: {type: [number, "null"], minimum: 0, description: "The level, in the quote currency."}
        order_id: {type: string, maxLength: 250, description: Kept when the order fills.}
