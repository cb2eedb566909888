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
