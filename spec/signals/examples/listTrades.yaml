value:
  trades:
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-3, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-3, asset: ETH,
       outcome: win, profit_loss: 371.259375, profit_loss_pct: 0.07026609146, fees: 0, beginning_balance: 24750.625,
       ending_balance: 25121.884375, entry_price: 3347.16219, exit_price: 3582.354195, position_size: 1.578537398,
       exit_reason: TP, opened_at: "2026-03-15T15:00:00Z", closed_at: "2026-03-17T08:00:00Z",
       account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, strategy_name: Ether pullback}
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-2, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-2, asset: ETH,
       outcome: loss, profit_loss: -124.375, profit_loss_pct: -0.03398805182, fees: 0, beginning_balance: 24875,
       ending_balance: 24750.625, entry_price: 3416.14978, exit_price: 3300.041504, position_size: 1.071198407,
       exit_reason: SL, opened_at: "2026-03-13T12:00:00Z", closed_at: "2026-03-13T17:00:00Z",
       account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, strategy_name: Ether pullback}
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-1, position_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-1, asset: ETH,
       outcome: loss, profit_loss: -125, profit_loss_pct: -0.02514164433, fees: 0, beginning_balance: 25000,
       ending_balance: 24875, entry_price: 3529.41313, exit_price: 3440.67788, position_size: 1.40868483,
       exit_reason: SL, opened_at: "2026-03-03T08:00:00Z", closed_at: "2026-03-04T11:00:00Z",
       account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, strategy_name: Ether pullback}
