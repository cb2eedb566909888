type: object
additionalProperties: false
required: [success, strategy_id]
properties:
  success: {type: boolean, description: False if this strategy could not be evaluated.}
  strategy_id: {type: [string, "null"], description: Null for an inline strategy.}
  strategy_name: {type: [string, "null"], description: "As stored, or as sent."}
  asset: {type: string, description: As the strategy names it.}
  current_price:
    type: [number, "null"]
    description: The last close, in the quote currency. Null if no bar has closed.
  timestamp: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: The server's clock.}
  execution_state: {$ref: HeldState.yaml}
  new_orders: {type: array, items: {$ref: Order.yaml}, description: Oldest first.}
  open_positions:
    description: "Of an inline strategy: the set to send with the next call."
    type: array
    items: {$ref: HeldPosition.yaml}
  has_more: {type: boolean, description: More fills wait than one reply holds.}
  message: {type: string, description: What the call did not do.}
  error: {type: string, description: Why it could not be evaluated.}
