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
  version: {type: string, examples: ["1"]}
  market: {type: string, examples: [Crypto]}
  symbol: {type: string, examples: [BTC/USDT]}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  regime:
    type: string
    enum:
      - bull_trend
      - bear_trend
      - high_volatility
      - range_compression
      - transition
  label: {type: string, examples: [Bull Trend]}
  confidence: {type: number, examples: [0.72]}
  features:
    type: object
    additionalProperties: false
    required:
      - priceChangePct
      - emaGapPct
      - realizedVolPct
      - atrPct
      - directionalEfficiency
      - volumeRatio
    properties:
      priceChangePct: {type: number, examples: [14.2]}
      emaGapPct: {type: number, examples: [2.1]}
      realizedVolPct: {type: number, examples: [3.2]}
      atrPct: {type: number, examples: [2.4]}
      directionalEfficiency: {type: number, examples: [0.61]}
      volumeRatio: {type: number, examples: [1.1]}
  strategyFamilies: {type: array, items: {type: string, examples: [trend_following]}}
  segments:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [startTime, endTime, regime, label, confidence, features]
      properties:
        startTime: {$ref: Time.yaml}
        endTime: {$ref: Time.yaml}
        regime:
          type: string
          enum:
            - bull_trend
            - bear_trend
            - high_volatility
            - range_compression
            - transition
        label: {type: string, examples: [Bull Trend]}
        confidence: {type: number, examples: [0.72]}
        features:
          type: object
          additionalProperties: false
          required:
            - priceChangePct
            - emaGapPct
            - realizedVolPct
            - atrPct
            - directionalEfficiency
            - volumeRatio
          properties:
            priceChangePct: {type: number, examples: [14.2]}
            emaGapPct: {type: number, examples: [2.1]}
            realizedVolPct: {type: number, examples: [3.2]}
            atrPct: {type: number, examples: [2.4]}
            directionalEfficiency: {type: number, examples: [0.61]}
            volumeRatio: {type: number, examples: [1.1]}
