type: object
additionalProperties: false
required: [id, account_id, strategy_id, asset, open, entry_price, position_size, cost, entry_timestamp]
properties:
  id: {type: string}
  account_id: {type: string}
  strategy_id: {type: string}
  asset: {type: string}
  open: {type: boolean}
  entry_price: {type: number}
  position_size: {type: number}
  cost: {type: number}
  entry_timestamp: {type: string, format: date-time}
  stop_loss_price: {type: [number, 'null'], description: Null if it was not recorded.}
  take_profit_price: {type: [number, 'null'], description: Null if it was not recorded.}
  exit_price: {type: number, description: Once closed.}
  exit_reason: {type: string, description: Once closed.}
  exit_timestamp: {type: string, format: date-time, description: Once closed.}
  value_at_close: {type: number, description: "Its size times the exit price, once closed."}
examples:
  - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-8
    account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    asset: ETH
    open: true
    entry_price: 3101.5
    position_size: 1.2
    cost: 3721.8
    entry_timestamp: '2026-03-09T06:00:00Z'
    stop_loss_price: 3017.05
    take_profit_price: 3354.85
