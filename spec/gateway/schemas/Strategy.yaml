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
  id: {type: integer, description: The strategy's id., examples: [7]}
  strategy_name: {type: string, description: What lists and the journal call it., examples: [Trend follower]}
  strategy_type: {type: string, description: As it was sent. It has no effect., examples: [IndicatorStrategy]}
  market_category: {type: string, description: The market of its symbol., examples: [Crypto]}
  symbol:
    type: [string, "null"]
    description: In the market's own spelling. Null until one is set.
    examples: [BTC/USDT]
  timeframe: {$ref: Timeframe.yaml}
  status: {type: string, enum: [stopped, running], description: A running strategy trades on paper as the clock moves.}
  initial_capital:
    type: number
    description: What each run begins with, in USD, or in the quote currency if that has no dollar rate.
    examples: [1000]
  leverage: {type: number, description: A position's value as a multiple of the cash that it puts up., examples: [1]}
  market_type: {type: string, description: As it was sent. It has no effect., examples: [swap]}
  strategy_mode: {type: string, description: As it was sent. It has no effect., examples: [signal]}
  execution_mode: {type: string, description: As it was sent. Every strategy trades on paper., examples: [signal]}
  created_at: {$ref: Time.yaml, description: When it was made.}
  updated_at: {$ref: Time.yaml, description: "When it was last changed, started or stopped."}
