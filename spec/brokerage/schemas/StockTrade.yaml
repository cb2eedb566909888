type: object
description: One bar's close, as a trade.
additionalProperties: false
required: [t, i, p, s, x, c, z]
properties:
  t: {type: string, format: date-time, description: When the bar closed., examples: ['2026-03-02T16:00:00Z']}
  i: {type: integer, description: 'An id within the symbol: `t` in Unix seconds.', examples: [1772467200]}
  p: {type: number, description: 'The bar''s close, in USD.', examples: [241.63]}
  s: {type: number, description: 'The bar''s volume, in shares.', examples: [2140]}
  x: {type: string, description: 'The exchange. Always E, which stands for none.', examples: [E]}
  c: {type: array, items: {type: string}, description: The conditions. Always a regular sale., examples: [['@']]}
  z:
    type: string
    enum: [C, A, B]
    description: >-
      The tape: A for the NYSE's stocks, C for Nasdaq's, and B for the rest.
