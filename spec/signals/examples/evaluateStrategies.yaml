value:
  success: true
  results:
    - success: true
      strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
      strategy_name: Ether pullback
      asset: ETH
      current_price: 3612.03823
      timestamp: "2026-03-26T02:30:00Z"
      execution_state:
        cash_balance: 22261.06663
        account_value: 25141.00357
        total_trades: 3
        num_open_positions: 1
        data_source: simulated
      new_orders:
        - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-entry, order_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-entry,
           asset: ETH, side: enter_long, order_type: market, status: filled, price: 3588.05879,
           position_size: 0.7973162969, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4,
           stop_loss_price: 3430.518524, take_profit_price: 4060.679589, timestamp: "2026-03-26T00:00:00Z"}
        - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-stop, order_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-stop,
           asset: ETH, side: exit_long, order_type: stop_loss, status: pending, price: 3430.518524,
           position_size: 0.7973162969, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4}
        - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-target, order_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4-target,
           asset: ETH, side: exit_long, order_type: take_profit, status: pending, price: 4060.679589,
           position_size: 0.7973162969, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4}
  data_fetches: 1
  total_execution_time_seconds: 0.006
