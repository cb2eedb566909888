type: object
additionalProperties: false
required: [overallScore, grade, components, summary]
properties:
  overallScore: {type: number, minimum: 0, maximum: 100, examples: [61.5]}
  grade: {type: string, enum: [C, A, B, D, E]}
  components:
    type: object
    additionalProperties: false
    required:
      - returnScore
      - sharpeScore
      - drawdownScore
      - profitFactorScore
      - winRateScore
      - sampleScore
    properties:
      returnScore: {type: number, examples: [62]}
      sharpeScore: {type: number, examples: [46]}
      drawdownScore: {type: number, examples: [82]}
      profitFactorScore: {type: number, examples: [56]}
      winRateScore: {type: number, examples: [45]}
      sampleScore: {type: number, examples: [37]}
  summary:
    type: object
    additionalProperties: false
    required: [totalReturn, maxDrawdown, totalTrades]
    properties:
      totalReturn: {type: number, examples: [12.4]}
      maxDrawdown: {type: number, examples: [-9.1]}
      totalTrades: {type: integer, examples: [11]}
