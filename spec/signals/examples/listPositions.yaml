value:
  positions:
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-4, account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742,
       strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, asset: ETH, entry_price: 3588.05879,
       position_size: 0.7973162969, cost: 2860.817748, entry_timestamp: "2026-03-26T00:00:00Z", open: true,
       stop_loss_price: 3430.518524, take_profit_price: 4060.679589}
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-3, account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742,
       strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, asset: ETH, entry_price: 3347.16219,
       position_size: 1.578537398, cost: 5283.620695, entry_timestamp: "2026-03-15T15:00:00Z", open: false,
       stop_loss_price: 3268.764855, take_profit_price: 3582.354195, exit_price: 3582.354195, exit_reason: TP,
       exit_timestamp: "2026-03-17T08:00:00Z", value_at_close: 5654.88007}
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-2, account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742,
       strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, asset: ETH, entry_price: 3416.14978,
       position_size: 1.071198407, cost: 3659.374201, entry_timestamp: "2026-03-13T12:00:00Z", open: false,
       stop_loss_price: 3300.041504, take_profit_price: 3764.474607, exit_price: 3300.041504, exit_reason: SL,
       exit_timestamp: "2026-03-13T17:00:00Z", value_at_close: 3534.999201}
    - {id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-1, account_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742,
       strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, asset: ETH, entry_price: 3529.41313,
       position_size: 1.40868483, cost: 4971.830735, entry_timestamp: "2026-03-03T08:00:00Z", open: false,
       stop_loss_price: 3440.67788, take_profit_price: 3795.618879, exit_price: 3440.67788, exit_reason: SL,
       exit_timestamp: "2026-03-04T11:00:00Z", value_at_close: 4846.830735}
