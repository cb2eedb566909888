type: object
description: A page of one stock's bars.
additionalProperties: false
required: [symbol, bars, next_page_token]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  bars: {type: array, items: {$ref: ./Bar.yaml}, description: 'The bars, in the order that was asked for.'}
  next_page_token:
    type: [string, 'null']
    description: Send it as `page_token` for the next page. Null on the last.
    examples: [null]
