type: object
description: One bar's close, as a trade.
additionalProperties: false
required: [t, i, p, s, tks]
properties:
  t: {type: string, format: date-time, description: When the bar closed., examples: ['2026-03-02T16:00:00Z']}
  i: {type: integer, description: 'An id within the symbol: `t` in Unix seconds.', examples: [1772467200]}
  p: {type: number, description: 'The bar''s close, in the quote currency.', examples: [91250.5]}
  s: {type: number, description: 'The bar''s volume, in coins.', examples: [6]}
  tks: {type: string, enum: [B, S], description: 'The taker''s side: S if the bar fell, and otherwise B.'}
