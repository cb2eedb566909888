description: What the agent saw. It is stored as sent, and counts only toward the quality score.
type: object
additionalProperties: false
properties:
  technical:
    type: object
    description: Readings from the price chart.
    additionalProperties: false
    properties:
      trend: {type: string, enum: [up, down, sideways], description: The direction of the symbol's price.}
      macd_signal: {type: string, enum: [bullish_cross, bearish_cross, neutral], description: The MACD's latest cross.}
      data_timeframe:
        type: string
        enum: [daily, minute, hourly, weekly]
        description: The bars that the readings are from.
      rsi_14: {type: number, minimum: 0, maximum: 100, description: "The 14-bar RSI, from 0 to 100.", examples: [34]}
      bb_position:
        type: number
        minimum: 0
        maximum: 1
        description: Where the price is between the Bollinger bands, from 0 (lower) to 1.
        examples: [0.1]
      price_vs_sma20_pct:
        type: number
        minimum: -1000000000
        maximum: 1000000000
        description: The price's distance above its 20-bar average, in percent.
        examples: [-3.2]
      volume_ratio:
        type: number
        minimum: 0
        maximum: 1000000000
        description: Volume as a multiple of its average.
        examples: [1.4]
      extra:
        type: object
        description: Anything else that you want to keep with it.
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  fundamental:
    type: object
    description: Readings from the company's accounts.
    additionalProperties: false
    properties:
      pe_ratio:
        type: number
        minimum: -1000000000
        maximum: 1000000000
        description: Price divided by earnings per share.
        examples: [33]
      revenue_growth_yoy:
        type: number
        minimum: -1000000000
        maximum: 1000000000
        description: Growth on the year before, as a fraction of one.
        examples: [0.15]
      extra:
        type: object
        description: Anything else that you want to keep with it.
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  sentiment:
    type: object
    description: Readings of opinion.
    additionalProperties: false
    properties:
      news_sentiment: {type: number, minimum: -1, maximum: 1, description: From -1 (all bad) to 1., examples: [0.2]}
      news_volume: {type: string, enum: [normal, low, high], description: "How much news there is, against the usual."}
      analyst_consensus:
        type: string
        enum: [buy, strong_buy, hold, sell, strong_sell]
        description: What analysts advise.
      extra:
        type: object
        description: Anything else that you want to keep with it.
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
  macro:
    type: object
    description: Readings of the whole market.
    additionalProperties: false
    properties:
      vix: {type: number, minimum: 0, maximum: 1000, description: "The VIX, in index points.", examples: [16]}
      market_regime: {type: string, enum: [bull, bear, sideways, volatile], description: The state of the market.}
      spy_trend: {type: string, enum: [up, down, sideways], description: The direction of the S&P 500.}
      interest_rate_trend:
        type: string
        enum: [stable, rising, falling]
        description: The direction of interest rates.
      extra:
        type: object
        description: Anything else that you want to keep with it.
        additionalProperties: true
        maxProperties: 100
        examples: [{venue: paper}]
