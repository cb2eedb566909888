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
