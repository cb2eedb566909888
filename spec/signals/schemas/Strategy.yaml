type: object
additionalProperties: false
required:
  [id, name, asset, status, description, strategy_type, archived, archived_at, created_at, user_id, org_id, session_id,
   rules, execution_config, execution_state]
properties:
  id: {type: string, format: uuid, description: The strategy's id.}
  name: {type: string, description: What lists and the journal call the strategy.}
  asset: {type: string, description: "The symbol that is traded, as the strategy names it."}
  status: {$ref: Status.yaml}
  description: {type: [string, 'null'], description: Your own notes on it.}
  strategy_type: {type: [string, 'null'], description: Your own label. It has no effect.}
  archived: {type: boolean, description: "An archived strategy does not trade, and lists leave it out by default."}
  archived_at: {type: [string, 'null'], format: date-time, description: When it was archived. Otherwise null.}
  created_at: {type: string, format: date-time, description: "When it was made, by the server's clock."}
  user_id: {type: string, description: "Its owner, who alone can change it."}
  org_id: {type: string, description: The organisation whose members can read and backtest it.}
  session_id: {type: [string, 'null'], description: Your own reference. It has no effect.}
  rules: {$ref: Rules.yaml}
  execution_config: {$ref: ExecutionConfig.yaml}
  execution_state: {$ref: ExecutionState.yaml}
  content_hash: {type: string, description: "Equal for strategies with the same asset, rules and settings."}
examples:
  - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    name: Ether pullback
    asset: ETH
    status: paper
    description: null
    strategy_type: null
    archived: false
    archived_at: null
    created_at: '2026-03-02T14:30:00Z'
    user_id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
    org_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
    session_id: null
    rules:
      name: ether_pullback
      asset: ETH
      entry:
        - {name: rsi_cross_up, signal_type: TRIGGER, timeframe: 1h, params: {threshold: 40}}
        - {name: price_above_ema, signal_type: FILTER, timeframe: 4h, params: {window: 50}}
      exit: []
      reward_factor: 3
    execution_config: {max_risk_per_trade: 0.01, reward_factor: 3, stop_loss_calculation: dynamic_atr, atr_period: 14}
    execution_state: {cash_balance: 6412.77, account_value: 10188.4, total_trades: 7, num_open_positions: 1}
