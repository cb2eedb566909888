type: object
additionalProperties: false
required: [timeframe, signalInstrument]
properties:
  timeframe: {$ref: Timeframe.yaml}
  signalInstrument:
    type: object
    description: What the nodes read. It is also traded, unless the entry names an `instrument`.
    additionalProperties: false
    required: [symbol]
    properties:
      symbol:
        type: string
        minLength: 1
        maxLength: 30
        description: Any symbol that the market knows, with or without a slash.
        examples: [BTCUSDT]
  range: {$ref: Range.yaml}
  initialBalance:
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate. Default 10,000.
    type: number
    minimum: 0.01
    maximum: 1000000000000
    examples: [10000]
  execution: {$ref: Execution.yaml}
  portfolioRisk:
    type: object
    description: Limits on the whole account. By default there are none.
    additionalProperties: false
    properties:
      maxDrawdown:
        description: This fraction below peak equity closes everything and ends trading.
        type: number
        exclusiveMinimum: 0
        maximum: 1
        examples: [0.2]
      maxDailyLoss:
        description: This fraction lost in a UTC day closes everything for that day.
        type: number
        exclusiveMinimum: 0
        maximum: 1
        examples: [0.05]
      maxGrossExposure:
        description: Open value, as a multiple of equity.
        type: number
        exclusiveMinimum: 0
        maximum: 1000
        examples: [1]
      maxMarginUtilization:
        description: Margin in use, as a fraction of equity.
        type: number
        exclusiveMinimum: 0
        maximum: 1
        examples: [0.8]
  ambiguityResolution:
    description: For a bar that holds both stop and target. Default `pessimistic`.
    type: string
    enum: [pessimistic, bar_direction, distance, multi_resolution]
  ambiguityFallback:
    description: When finer bars do not tell.
    type: string
    enum: [pessimistic, bar_direction, distance]
examples: [{timeframe: 4h, signalInstrument: {symbol: BTCUSDT}, range: {start: 6m}}]
