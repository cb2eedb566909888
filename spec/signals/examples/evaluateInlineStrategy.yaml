value:
  success: true
  strategy_id: null
  strategy_name: null
  asset: ETH
  current_price: 3612.03823
  timestamp: "2026-03-26T02:30:00Z"
  execution_state:
    cash_balance: 10000
    account_value: 10000
    total_trades: 0
    num_open_positions: 0
    memory: {next_bar_ms: 1774486800001, bars: 1, blocked_until_bar: 0, loss_bars: [], day: 0, entries_today: 0}
  new_orders: []
  open_positions: []
