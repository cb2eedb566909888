type: object
examples:
  - base:
      indicatorCode: |
        fast = SMA(close, params.get('fast', 10))
        slow = SMA(close, 30)
        df['buy'] = CROSSOVER(fast, slow)
        df['sell'] = CROSSUNDER(fast, slow)
      market: Crypto
      symbol: BTC/USDT
      timeframe: 1D
      startDate: 2024-01-01
      endDate: 2025-06-30
    parameterSpace: {indicator_params.fast: {min: 5, max: 20, step: 5}}
additionalProperties: false
required: [base]
properties:
  base: {$ref: ExperimentBase.yaml}
  parameterSpace:
    type: object
    description: Values to try, by path, such as `indicator_params.fast`, `strategyConfig.risk.stopLossPct` or `leverage`.
      Required for a tune; otherwise it is taken from the script's parameters.
    maxProperties: 20
    propertyNames: {maxLength: 120}
    additionalProperties:
      oneOf:
        - type: array
          minItems: 1
          maxItems: 10000
          items: {$ref: Setting.yaml}
        - type: object
          additionalProperties: false
          required: [min, max, step]
          properties:
            min:
              type: number
              description: The first value, in the setting's own unit.
              minimum: -1000000000000000
              maximum: 1000000000000000
              examples: [5]
            max:
              type: number
              description: No value is above this, in the setting's own unit.
              minimum: -1000000000000000
              maximum: 1000000000000000
              examples: [20]
            step:
              type: number
              description: The gap between values, in the setting's own unit.
              exclusiveMinimum: 0
              maximum: 1000000000000000
              examples: [5]
  evolution:
    type: object
    description: How a tune or a pipeline picks from `parameterSpace`.
    additionalProperties: false
    properties:
      method:
        type: string
        enum: [grid, random]
        description: "`grid`, the default, spreads evenly over the space. `random` draws from it."
      maxVariants:
        type: integer
        minimum: 1
        maximum: 10000
        description: How many candidates to pick, at most. Default 48 for a tune, 12 for a pipeline.
        examples: [48]
  randomTrials:
    type: integer
    minimum: 1
    maximum: 10000
    description: How many candidates to draw at random. It overrides `evolution`.
    examples: [20]
  variants:
    type: array
    description: Your own candidates, run beside those that the search picks.
    maxItems: 100
    items:
      type: object
      additionalProperties: false
      required: [overrides]
      properties:
        name:
          type: string
          maxLength: 100
          description: What the ranking calls it. Default `variant_1` and so on.
          examples: [tight stop]
        overrides:
          type: object
          description: By dotted path, or nested.
          additionalProperties: true
          maxProperties: 100
          examples: [{leverage: 2}]
  includeBaseline: {type: boolean, description: Default true.}
  holdoutFraction:
    type: number
    minimum: 0.05
    maximum: 0.9
    description: The last fraction of the bars, which the search never sees. Default 0.3.
    examples: [0.3]
  seed:
    type: integer
    minimum: 0
    maximum: 2147483647
    description: Has no unit. The same seed draws the same variants. Default 1.
    examples: [1]
  maxRounds:
    type: integer
    minimum: 1
    maximum: 20
    description: For ai-optimize, the largest number of rounds. Default 3.
    examples: [3]
  candidatesPerRound:
    type: integer
    minimum: 1
    maximum: 200
    description: For ai-optimize, how many candidates a round tries. Default 5.
    examples: [5]
  earlyStopScore:
    type: number
    minimum: 0
    maximum: 100
    description: For ai-optimize, the score from 0 to 100 that ends the search. Default 82.
    examples: [82]
