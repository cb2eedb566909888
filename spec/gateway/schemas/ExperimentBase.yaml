type: object
description: These fields may also stand at the top level, or be in snake case; `code` is `indicatorCode`.
additionalProperties: false
required: [indicatorCode, symbol, startDate, endDate]
properties:
  indicatorCode: {$ref: Code.yaml}
  market: {$ref: Market.yaml}
  symbol: {$ref: Symbol.yaml}
  timeframe: {$ref: Timeframe.yaml}
  startDate: {$ref: Day.yaml}
  endDate: {$ref: Day.yaml}
  initialCapital:
    type: number
    minimum: 1
    maximum: 1000000000000
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate.
    examples: [10000]
  commission:
    type: number
    minimum: 0
    maximum: 0.5
    examples: [0]
    description: The fee, as a fraction of each fill's value. Default 0.
  slippage:
    type: number
    minimum: 0
    maximum: 0.5
    description: How far each fill moves against the trade, as a fraction of the price.
    examples: [0]
  leverage:
    type: number
    minimum: 1
    maximum: 1000
    description: A position's value as a multiple of the cash that it puts up.
    examples: [1]
  tradeDirection: {$ref: Direction.yaml}
  indicatorParams: {$ref: Params.yaml}
  strategyConfig: {$ref: StrategyConfig.yaml}
  strictMode:
    description: True fills at the next open and false at the signal's close, whatever `signalTiming` says.
    type: boolean
  marketType: {type: string, enum: [spot, swap], description: "Has no effect, since a symbol has one source of prices."}
  exchangeId:
    description: Has no effect, since a symbol has one source of prices.
    type: string
    maxLength: 50
    examples: [binance]
