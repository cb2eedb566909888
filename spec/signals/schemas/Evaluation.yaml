type: object
additionalProperties: false
required: [success, strategy_id, strategy_name, asset, current_price, timestamp, execution_state, new_orders]
properties:
  success: {type: boolean, description: True in every reply that is not an error.}
  strategy_id: {type: string, description: The strategy's id.}
  strategy_name: {type: string, description: The strategy's name.}
  asset: {type: string, description: "The symbol that is traded, as the strategy names it."}
  current_price:
    type: [number, 'null']
    description: The last close, in the quote currency. Null if no bar has closed.
  timestamp: {type: string, format: date-time, description: "When it was evaluated, by the server's clock."}
  execution_state: {$ref: ExecutionState.yaml}
  new_orders:
    type: array
    description: What has happened since the last evaluation that was persisted, oldest first.
    items: {$ref: Order.yaml}
  has_more: {type: boolean, description: More fills wait than one reply holds. Evaluate again.}
  message: {type: string, description: Given when the strategy is not trading.}
