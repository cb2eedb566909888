type: object
description: The largest changes of the latest trading day.
additionalProperties: false
required: [gainers, losers, market_type, last_updated]
properties:
  gainers: {type: array, items: {$ref: ./Mover.yaml}, description: 'Those that rose, the largest rise first.'}
  losers: {type: array, items: {$ref: ./Mover.yaml}, description: 'Those that fell, the largest fall first.'}
  market_type: {type: string, enum: [stocks, crypto], description: The market that was asked for.}
  last_updated: {type: string, format: date-time, description: The server's clock.}
examples:
  - gainers: [{symbol: AAPL, price: 241.63, change: 1.28, percent_change: 0.53}]
    losers: [{symbol: MSFT, price: 396, change: -4, percent_change: -1}]
    market_type: stocks
    last_updated: '2026-03-02T16:00:00Z'
