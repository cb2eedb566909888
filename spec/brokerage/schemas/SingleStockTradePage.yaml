type: object
description: A page of one stock's trades.
additionalProperties: false
required: [symbol, trades, next_page_token]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  trades: {type: array, items: {$ref: ./StockTrade.yaml}, description: 'The trades, in the order that was asked for.'}
  next_page_token:
    type: [string, 'null']
    description: Send it as `page_token` for the next page. Null on the last.
    examples: [null]
