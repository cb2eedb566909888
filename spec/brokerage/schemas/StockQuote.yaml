type: object
description: One bar's close, as a quote with no spread.
additionalProperties: false
required: [t, bp, bs, ap, as, bx, ax, c, z]
properties:
  t: {type: string, format: date-time, description: When the bar closed., examples: ['2026-03-02T16:00:00Z']}
  bp: {type: number, description: 'The bid: the bar''s close, in USD.', examples: [241.63]}
  bs: {type: number, description: 'The bid''s size: the bar''s volume, in shares.', examples: [2140]}
  ap: {type: number, description: 'The ask, in USD. It equals the bid.', examples: [241.63]}
  as: {type: number, description: 'The ask''s size, in shares. It equals the bid''s.', examples: [2140]}
  bx: {type: string, description: 'The bid''s exchange. Always E, which stands for none.', examples: [E]}
  ax: {type: string, description: The ask's exchange. Always E., examples: [E]}
  c: {type: array, items: {type: string}, description: The conditions. Always a regular quote., examples: [[R]]}
  z:
    type: string
    enum: [C, A, B]
    description: >-
      The tape: A for the NYSE's stocks, C for Nasdaq's, and B for the rest.
