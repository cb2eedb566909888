type: object
additionalProperties: false
required:
  - totalReturn
  - annualReturn
  - maxDrawdown
  - sharpeRatio
  - winRate
  - profitFactor
  - totalTrades
  - totalProfit
  - totalCommission
  - source
  - equityCurve
  - trades
  - executionAssumptions
  - warnings
properties:
  totalReturn: {type: number, description: "The gain on the starting cash, in percent.", examples: [12.4]}
  annualReturn:
    type: number
    description: Percent; the total over years of 365 days, not compounded.
    examples: [8.3]
  maxDrawdown:
    type: number
    description: The deepest fall from a peak of equity, in percent, negative.
    examples: [-9.1]
  sharpeRatio: {$ref: SharpeRatio.yaml}
  trueSharpeRatio: {$ref: TrueSharpeRatio.yaml}
  winRate: {type: number, description: The percentage of `totalTrades` that made a profit., examples: [45.45]}
  profitFactor:
    type: number
    description: The ratio of money won to money lost. With no losses, the sum of wins.
    examples: [1.62]
  totalTrades: {type: integer, description: How many closing fills made a profit or a loss., examples: [11]}
  totalProfit:
    type: number
    description: Final equity less starting cash, in USD, or in the quote currency if that has no dollar rate.
    examples: [1240]
  totalCommission:
    type: number
    description: All fees paid, in USD, or in the quote currency if that has no dollar rate.
    examples: [231.5]
  source: {$ref: Source.yaml}
  equityCurve:
    type: array
    description: Evenly spaced bars, always with the first and the last; at most about 1,000.
    items:
      type: object
      additionalProperties: false
      required: [time, value]
      properties:
        time:
          type: string
          description: When the bar opens, as `YYYY-MM-DD HH:MM` in UTC.
          examples: [2024-01-01 00:00]
        value:
          type: number
          description: Equity at the bar's close, in USD, or in the quote currency if that has no dollar rate.
          examples: [10000]
  trades:
    type: array
    description: One row for each fill; the latest 20,000.
    items:
      type: object
      additionalProperties: false
      required: [time, type, price, amount, profit, balance]
      properties:
        time:
          type: string
          description: The open of the bar that held the fill, as `YYYY-MM-DD HH:MM` in UTC.
          examples: [2024-02-09 00:00]
        type:
          type: string
          description: >-
            The action and side, as in `open_long` or `close_short`, then `_stop`, `_profit` or `_trailing` for a
            protective exit. Or `liquidation`.
          examples: [open_long]
        price: {type: number, description: "The fill's price, in the quote currency.", examples: [45310.5]}
        amount: {type: number, description: "The fill's size, in units of the asset.", examples: [0.2204]}
        profit:
          type: number
          description: >-
            0 for an entry. For an exit, net of both fees, in USD, or in the quote currency if that has no dollar rate.
          examples: [0]
        balance:
          type: number
          description: >-
            Starting cash plus closed profit less fees paid, after this fill, in USD, or in the quote currency if that
            has no dollar rate.
          examples: [9990.01]
  executionAssumptions:
    type: object
    description: How signals became fills.
    additionalProperties: false
    required:
      - signalTiming
      - signalTimingRaw
      - defaultFillPrice
      - simulationMode
      - strategyTimeframe
      - executionTimeframe
      - engineVersion
      - mtfRequested
      - mtfActive
    properties:
      signalTiming:
        type: string
        description: "`next_bar_open` or `bar_close`, as set in `strategy_config`."
        examples: [next_bar_open]
      signalTimingRaw: {type: string, description: The same as `signalTiming`., examples: [next_bar_open]}
      defaultFillPrice: {type: string, enum: [open, close], description: The price of the bar at which a signal fills.}
      simulationMode: {type: string, enum: [standard], description: There is only one mode.}
      strategyTimeframe: {$ref: Timeframe.yaml, description: The bars on which signals are read.}
      executionTimeframe: {$ref: Timeframe.yaml, description: "The bars on which orders fill, which are the same."}
      engineVersion: {type: string, description: Names the simulator., examples: [tradefloor-1]}
      mtfRequested: {type: boolean, description: "Always false: fills are never worked out on a finer timeframe."}
      mtfActive: {type: boolean, description: "Always false: fills are never worked out on a finer timeframe."}
  warnings:
    type: array
    description: What may make the result mislead, such as missing bars or entries skipped for lack of cash.
    items:
      type: string
      examples: [2 entries were cut down or skipped for lack of cash.]
