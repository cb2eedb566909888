type: object
description: Each field may also be spelt in camel case; `indicator_code` is `code`, and `params` is `indicator_params`.
examples:
  - code: |
      fast = SMA(close, params.get('fast', 10))
      slow = SMA(close, 30)
      df['buy'] = CROSSOVER(fast, slow)
      df['sell'] = CROSSUNDER(fast, slow)
    market: Crypto
    symbol: BTC/USDT
    timeframe: 1D
    start_date: 2024-01-01
    end_date: 2025-06-30
additionalProperties: false
required: [code, symbol, start_date, end_date]
properties:
  code: {$ref: Code.yaml}
  market: {$ref: Market.yaml}
  symbol: {$ref: Symbol.yaml}
  timeframe: {$ref: Timeframe.yaml}
  start_date: {$ref: Day.yaml}
  end_date: {$ref: Day.yaml}
  initial_capital:
    type: number
    minimum: 1
    maximum: 1000000000000
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate. Default 10,000.
    examples: [10000]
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
    description: >-
      How far each fill moves against the trade, as a fraction of the price. Default 0, or 0.0005 with `strict_mode`.
    examples: [0]
  leverage:
    type: number
    minimum: 1
    maximum: 1000
    description: A position's value as a multiple of the cash that it puts up.
    examples: [1]
  trade_direction: {$ref: Direction.yaml}
  indicator_params: {$ref: Params.yaml}
  strategy_config: {$ref: StrategyConfig.yaml}
  strict_mode:
    description: >-
      Also `strictMode`. True fills at the next open and false at the signal's close, whatever `signalTiming` says.
      When it is sent, `slippage` is 0.0005 by default.
    type: boolean
  market_type:
    description: Has no effect, since a symbol has one source of prices.
    type: string
    enum: [spot, swap]
  exchange_id:
    description: Has no effect, since a symbol has one source of prices.
    type: string
    maxLength: 50
    examples: [binance]
