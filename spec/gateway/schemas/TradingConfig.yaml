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
    description: Default 1,000.
  leverage: {type: number, minimum: 1, maximum: 1000, examples: [1]}
  market_type: {type: string, maxLength: 50, examples: [swap], description: "Stored, with no effect."}
  commission:
    type: number
    minimum: 0
    maximum: 0.5
    examples: [0.001]
    description: Default 0.001.
  slippage: {type: number, minimum: 0, maximum: 0.5, examples: [0]}
  trade_direction: {$ref: Direction.yaml}
  indicator_params: {$ref: Params.yaml}
  strategy_config: {$ref: StrategyConfig.yaml}
