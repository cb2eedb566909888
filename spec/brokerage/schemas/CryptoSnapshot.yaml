type: object
description: The latest prices of one pair.
additionalProperties: false
required: [latestTrade, latestQuote, minuteBar]
properties:
  latestTrade: {$ref: ./CryptoTrade.yaml, description: The latest trade.}
  latestQuote: {$ref: ./CryptoQuote.yaml, description: The latest quote.}
  minuteBar: {$ref: ./Bar.yaml, description: The latest bar. It is longer than a minute if the symbol's candles are.}
  dailyBar: {$ref: ./Bar.yaml, description: 'The day of the latest bar, as far as closed bars show it.'}
  prevDailyBar: {$ref: ./Bar.yaml, description: 'The trading day before that, if there is one.'}
