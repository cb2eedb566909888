type: object
description: One price in an order book.
additionalProperties: false
required: [p, s]
properties:
  p: {type: number, description: 'The latest bar''s close, in the quote currency.', examples: [91250.5]}
  s: {type: number, description: 'That bar''s volume, in coins.', examples: [6]}
