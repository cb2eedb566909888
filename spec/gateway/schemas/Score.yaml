type: object
additionalProperties: false
required: [overallScore, grade, components, summary]
properties:
  overallScore:
    type: number
    minimum: 0
    maximum: 100
    description: The weighted sum of `components`, from 0 to 100. It is 0 without trades.
    examples: [61.5]
  grade: {type: string, enum: [C, A, B, D, E], description: "A to D start at 85, 72, 60 and 45."}
  components:
    type: object
    description: The parts of the score.
    additionalProperties: false
    required:
      - returnScore
      - sharpeScore
      - drawdownScore
      - profitFactorScore
      - winRateScore
      - sampleScore
    properties:
      returnScore: {type: number, description: "From 0 to 100, and 50 for no return. It weighs 30%.", examples: [62]}
      sharpeScore:
        type: number
        description: From 0 to 100 as `trueSharpeRatio` goes from −1 to 3. It weighs 25%.
        examples: [46]
      drawdownScore:
        type: number
        description: From 0 to 100 as the drawdown goes from −50% to none. It weighs 20%.
        examples: [82]
      profitFactorScore:
        type: number
        description: From 0 to 100 as the profit factor goes from 0.5 to 2.5. It weighs 10%.
        examples: [56]
      winRateScore: {type: number, description: The win rate in percent. It weighs 5%., examples: [45]}
      sampleScore:
        type: number
        description: From 0 to 100 as trades go from none to 30. It weighs 10%.
        examples: [37]
  summary:
    type: object
    description: The main figures behind the score.
    additionalProperties: false
    required: [totalReturn, maxDrawdown, totalTrades]
    properties:
      totalReturn: {type: number, description: "The gain on the starting cash, in percent.", examples: [12.4]}
      maxDrawdown:
        type: number
        description: The deepest fall from a peak of equity, in percent, negative.
        examples: [-9.1]
      totalTrades: {type: integer, description: How many closing fills made a profit or a loss., examples: [11]}
