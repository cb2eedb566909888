type: object
additionalProperties: false
properties:
  total_return: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [0.18]}
  annualized_return: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [0.09]}
  sharpe_ratio: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [1.1]}
  max_drawdown: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [-0.12]}
  win_rate: {type: number, minimum: 0, maximum: 100, examples: [0.55]}
  profit_factor: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [1.4]}
  total_trades: {type: integer, minimum: 0, maximum: 1000000000, examples: [48]}
  avg_holding_days: {type: number, minimum: 0, maximum: 1000000, examples: [9]}
minProperties: 1
