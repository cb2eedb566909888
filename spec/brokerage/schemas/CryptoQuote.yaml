type: object
description: One bar's close, as a quote with no spread.
additionalProperties: false
required: [t, bp, bs, ap, as]
properties:
  t: {type: string, format: date-time, description: When the bar closed., examples: ['2026-03-02T16:00:00Z']}
  bp: {type: number, description: 'The bid: the bar''s close, in the quote currency.', examples: [91250.5]}
  bs: {type: number, description: 'The bid''s size: the bar''s volume, in coins.', examples: [6]}
  ap: {type: number, description: 'The ask, in the quote currency. It equals the bid.', examples: [91250.5]}
  as: {type: number, description: 'The ask''s size, in coins. It equals the bid''s.', examples: [6]}
