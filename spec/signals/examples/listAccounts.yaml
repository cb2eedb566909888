value:
  accounts:
    - id: ce57987b-4378-41bc-82d5-38f0063bf03b
      org_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
      user_id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
      account_type: paper
      name: Swing
      cash_balance: 25000
      active: true
      account_value: 25000
      created_at: "2026-03-26T02:30:00Z"
      updated_at: "2026-03-26T02:30:00Z"
      message: No strategy trades from this account, so its settings have no effect. Each strategy has its own.
    - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
      org_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
      user_id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
      name: Ether pullback
      account_type: paper
      cash_balance: 22261.06663
      account_value: 25141.00357
      min_balance_threshold: 0.1
      min_trade_amount: 25
      max_open_positions: 10
      max_trades_per_day: 50
      max_risk_per_trade: 0.005
      active: true
      created_at: "2026-03-02T14:30:00Z"
