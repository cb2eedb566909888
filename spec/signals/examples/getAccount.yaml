value:
  id: ce57987b-4378-41bc-82d5-38f0063bf03b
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
