type: object
additionalProperties: false
required:
  - id
  - strategy_name
  - strategy_type
  - market_category
  - symbol
  - timeframe
  - status
  - initial_capital
  - leverage
  - market_type
  - strategy_mode
  - execution_mode
  - created_at
  - updated_at
properties:
  id: {type: integer, examples: [7]}
  strategy_name: {type: string, examples: [Trend follower]}
  strategy_type: {type: string, examples: [IndicatorStrategy]}
  market_category: {type: string, examples: [Crypto]}
  symbol: {type: [string, "null"], examples: [BTC/USDT]}
  timeframe: {$ref: Timeframe.yaml}
  status: {type: string, enum: [stopped, running]}
  initial_capital: {type: number, examples: [1000]}
  leverage: {type: number, examples: [1]}
  market_type: {type: string, examples: [swap]}
  strategy_mode: {type: string, examples: [signal]}
  execution_mode: {type: string, examples: [signal]}
  created_at: {$ref: Time.yaml}
  updated_at: {$ref: Time.yaml}
