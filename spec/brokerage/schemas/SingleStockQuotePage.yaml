type: object
description: A page of one stock's quotes.
additionalProperties: false
required: [symbol, quotes, next_page_token]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  quotes: {type: array, items: {$ref: ./StockQuote.yaml}, description: 'The quotes, in the order that was asked for.'}
  next_page_token:
    type: [string, 'null']
    description: Send it as `page_token` for the next page. Null on the last.
    examples: [null]
