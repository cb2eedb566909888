type: object
additionalProperties: false
properties:
  technical:
    type: object
    additionalProperties: false
    properties:
      trend: {type: string, enum: [up, down, sideways]}
      macd_signal: {type: string, enum: [bullish_cross, bearish_cross, neutral]}
      data_timeframe: {type: string, enum: [daily, minute, hourly, weekly]}
      rsi_14: {type: number, minimum: 0, maximum: 100, examples: [34]}
      bb_position: {type: number, minimum: 0, maximum: 1, examples: [0.1]}
      price_vs_sma20_pct: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [-3.2]}
      volume_ratio: {type: number, minimum: 0, maximum: 1000000000, examples: [1.4]}
      extra:
        type: object
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  fundamental:
    type: object
    additionalProperties: false
    properties:
      pe_ratio: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [33]}
      revenue_growth_yoy: {type: number, minimum: -1000000000, maximum: 1000000000, examples: [0.15]}
      extra:
        type: object
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  sentiment:
    type: object
    additionalProperties: false
    properties:
      news_sentiment: {type: number, minimum: -1, maximum: 1, examples: [0.2]}
      news_volume: {type: string, enum: [normal, low, high]}
      analyst_consensus: {type: string, enum: [buy, strong_buy, hold, sell, strong_sell]}
      extra:
        type: object
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  macro:
    type: object
    additionalProperties: false
    properties:
      vix: {type: number, minimum: 0, maximum: 1000, examples: [16]}
      market_regime: {type: string, enum: [bull, bear, sideways, volatile]}
      spy_trend: {type: string, enum: [up, down, sideways]}
      interest_rate_trend: {type: string, enum: [stable, rising, falling]}
      extra:
        type: object
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
