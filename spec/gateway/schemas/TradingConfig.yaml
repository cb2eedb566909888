type: object
additionalProperties: false
properties:
  symbol: {$ref: Symbol.yaml}
  timeframe: {$ref: Timeframe.yaml}
  initial_capital:
    type: number
    minimum: 1
    maximum: 1000000000000
    examples: [10000]
    description: What each run begins with, in USD, or in the quote currency if that has no dollar rate. Default 1,000.
  leverage:
    type: number
    minimum: 1
    maximum: 1000
    description: A position's value as a multiple of the cash that it puts up.
    examples: [1]
  market_type: {type: string, maxLength: 50, examples: [swap], description: "Stored, with no effect."}
  commission:
    type: number
    minimum: 0
    maximum: 0.5
    examples: [0.001]
    description: The fee, as a fraction of each fill's value. Default 0.001.
  slippage:
    type: number
    minimum: 0
    maximum: 0.5
    description: How far each fill moves against the trade, as a fraction of the price.
    examples: [0]
  trade_direction: {$ref: Direction.yaml}
  indicator_params: {$ref: Params.yaml}
  strategy_config: {$ref: StrategyConfig.yaml}
