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
  totalReturn: {type: number, description: Percent., examples: [12.4]}
  annualReturn:
    type: number
    description: Percent; the total over years of 365 days, not compounded.
    examples: [8.3]
  maxDrawdown: {type: number, description: "Percent, negative.", examples: [-9.1]}
  sharpeRatio: {$ref: SharpeRatio.yaml}
  trueSharpeRatio: {$ref: TrueSharpeRatio.yaml}
  winRate: {type: number, description: Percent., examples: [45.45]}
  profitFactor:
    type: number
    description: With no losses, the sum of wins.
    examples: [1.62]
  totalTrades: {type: integer, examples: [11]}
  totalProfit: {type: number, examples: [1240]}
  totalCommission: {type: number, examples: [231.5]}
  source: {$ref: Source.yaml}
  equityCurve:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [time, value]
      properties:
        time: {type: string, examples: [2024-01-01 00:00]}
        value: {type: number, examples: [10000]}
  trades:
    type: array
    description: One row for each fill; the latest 20,000.
    items:
      type: object
      additionalProperties: false
      required: [time, type, price, amount, profit, balance]
      properties:
        time: {type: string, examples: [2024-02-09 00:00]}
        type: {type: string, examples: [open_long]}
        price: {type: number, examples: [45310.5]}
        amount: {type: number, examples: [0.2204]}
        profit: {type: number, examples: [0]}
        balance: {type: number, examples: [9990.01]}
  executionAssumptions:
    type: object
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
      signalTiming: {type: string, examples: [next_bar_open]}
      signalTimingRaw: {type: string, examples: [next_bar_open]}
      defaultFillPrice: {type: string, enum: [open, close]}
      simulationMode: {type: string, enum: [standard]}
      strategyTimeframe: {$ref: Timeframe.yaml}
      executionTimeframe: {$ref: Timeframe.yaml}
      engineVersion: {type: string, examples: [tradefloor-1]}
      mtfRequested: {type: boolean}
      mtfActive: {type: boolean}
  warnings:
    type: array
    items:
      type: string
      examples: [2 entries were cut down or skipped for lack of cash.]
