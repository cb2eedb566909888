type: object
description: The settings that a candidate ran with.
additionalProperties: false
required:
  - initialCapital
  - commission
  - slippage
  - leverage
  - tradeDirection
  - indicatorParams
  - strategyConfig
properties:
  initialCapital: {type: number, examples: [10000]}
  commission: {type: number, examples: [0]}
  slippage: {type: number, examples: [0]}
  leverage: {type: number, examples: [1]}
  tradeDirection: {$ref: Direction.yaml}
  indicatorParams: {$ref: Params.yaml}
  strategyConfig: {$ref: StrategyConfig.yaml}
