type: object
description: The latest trade of one stock.
additionalProperties: false
required: [symbol, trade]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  trade: {$ref: ./StockTrade.yaml, description: The trade.}
