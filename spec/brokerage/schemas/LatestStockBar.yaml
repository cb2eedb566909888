type: object
description: The latest bar of one stock.
additionalProperties: false
required: [symbol, bar]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  bar: {$ref: ./Bar.yaml, description: The bar.}
