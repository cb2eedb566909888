value:
  id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4
  account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
  strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
  asset: ETH
  entry_price: 3588.05879
  position_size: 0.7973162969
  cost: 2860.817748
  entry_timestamp: "2026-03-26T00:00:00Z"
  open: true
  stop_loss_price: 3430.518524
  take_profit_price: 4060.679589
