type: object
description: The latest quote of one stock.
additionalProperties: false
required: [symbol, quote]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  quote: {$ref: ./StockQuote.yaml, description: The quote.}
