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
  initialCapital:
    type: number
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate.
    examples: [10000]
  commission: {type: number, description: "The fee, as a fraction of each fill's value.", examples: [0]}
  slippage:
    type: number
    description: How far each fill moves against the trade, as a fraction of the price.
    examples: [0]
  leverage: {type: number, description: A position's value as a multiple of the cash that it puts up., examples: [1]}
  tradeDirection: {$ref: Direction.yaml}
  indicatorParams: {$ref: Params.yaml}
  strategyConfig: {$ref: StrategyConfig.yaml}
