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
examples:
  - success: true
    strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    strategy_name: Ether pullback
    asset: ETH
    current_price: 3148.2
    timestamp: '2026-03-09T10:00:00Z'
    execution_state: {cash_balance: 6412.77, account_value: 10188.4, total_trades: 7, num_open_positions: 1}
    new_orders: []
