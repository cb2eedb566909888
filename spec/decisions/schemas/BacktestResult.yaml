description: Your own backtest's figures. They are stored as sent, and not checked.
type: object
additionalProperties: false
properties:
  total_return:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: The gain, as a fraction of one. The knowledge index averages it.
    examples: [0.18]
  annualized_return:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: The gain in a year, as a fraction of one.
    examples: [0.09]
  sharpe_ratio:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: The Sharpe ratio, as you measured it.
    examples: [1.1]
  max_drawdown:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: The deepest fall from a peak, as a fraction of one.
    examples: [-0.12]
  win_rate:
    type: number
    minimum: 0
    maximum: 100
    description: The fraction of trades that won. A percentage is accepted too, and is not converted.
    examples: [0.55]
  profit_factor:
    type: number
    minimum: -1000000000
    maximum: 1000000000
    description: Money won divided by money lost.
    examples: [1.4]
  total_trades: {type: integer, minimum: 0, maximum: 1000000000, description: How many trades it made., examples: [48]}
  avg_holding_days:
    type: number
    minimum: 0
    maximum: 1000000
    description: The mean length of a trade, in days.
    examples: [9]
minProperties: 1
