type: object
additionalProperties: false
required:
  - version
  - market
  - symbol
  - timeframe
  - source
  - regime
  - label
  - confidence
  - features
  - strategyFamilies
  - segments
properties:
  version: {type: string, description: Of the rules that classify., examples: ["1"]}
  market: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
  symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  regime:
    type: string
    description: The first regime whose test the features pass.
    enum:
      - bull_trend
      - bear_trend
      - high_volatility
      - range_compression
      - transition
  label: {type: string, description: "The regime's name, for people.", examples: [Bull Trend]}
  confidence:
    type: number
    description: From 0.5 to 1, as the features go from the regime's threshold to far inside it.
    examples: [0.72]
  features:
    type: object
    description: What was measured on the last 30 bars.
    additionalProperties: false
    required:
      - priceChangePct
      - emaGapPct
      - realizedVolPct
      - atrPct
      - directionalEfficiency
      - volumeRatio
    properties:
      priceChangePct: {type: number, description: "From the first close to the last, in percent.", examples: [14.2]}
      emaGapPct:
        type: number
        description: The distance between the 10- and 30-bar EMAs, in percent of the last close.
        examples: [2.1]
      realizedVolPct:
        type: number
        description: The deviation of bar returns times √30, in percent.
        examples: [3.2]
      atrPct:
        type: number
        description: The mean true range of 14 bars, in percent of the last close.
        examples: [2.4]
      directionalEfficiency:
        type: number
        description: The net move as a fraction of the sum of all moves. 1 is a straight line.
        examples: [0.61]
      volumeRatio: {type: number, description: The last bar's volume as a multiple of the mean., examples: [1.1]}
  strategyFamilies:
    type: array
    description: Kinds of strategy that tend to suit the regime.
    items: {type: string, examples: [trend_following]}
  segments:
    type: array
    description: The range in up to five equal parts, oldest first, each read on its last 30 bars.
    items:
      type: object
      additionalProperties: false
      required: [startTime, endTime, regime, label, confidence, features]
      properties:
        startTime: {$ref: Time.yaml, description: When the first of those 30 bars opens.}
        endTime: {$ref: Time.yaml, description: When the last of them opens.}
        regime:
          type: string
          description: The first regime whose test the features pass.
          enum:
            - bull_trend
            - bear_trend
            - high_volatility
            - range_compression
            - transition
        label: {type: string, description: "The regime's name, for people.", examples: [Bull Trend]}
        confidence:
          type: number
          description: From 0.5 to 1, as the features go from the regime's threshold to far inside it.
          examples: [0.72]
        features:
          type: object
          description: What was measured on the last 30 bars.
          additionalProperties: false
          required:
            - priceChangePct
            - emaGapPct
            - realizedVolPct
            - atrPct
            - directionalEfficiency
            - volumeRatio
          properties:
            priceChangePct:
              type: number
              description: From the first close to the last, in percent.
              examples: [14.2]
            emaGapPct:
              type: number
              description: The distance between the 10- and 30-bar EMAs, in percent of the last close.
              examples: [2.1]
            realizedVolPct:
              type: number
              description: The deviation of bar returns times √30, in percent.
              examples: [3.2]
            atrPct:
              type: number
              description: The mean true range of 14 bars, in percent of the last close.
              examples: [2.4]
            directionalEfficiency:
              type: number
              description: The net move as a fraction of the sum of all moves. 1 is a straight line.
              examples: [0.61]
            volumeRatio: {type: number, description: The last bar's volume as a multiple of the mean., examples: [1.1]}
