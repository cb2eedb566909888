type: object
description: One bar's close, as a quote with no spread.
additionalProperties: false
required: [T, S, t, bp, bs, ap, as]
properties:
  T: {type: string, enum: [q], description: Marks a quote.}
  S: {type: string, description: The symbol as it was subscribed., examples: [AAPL]}
  t: {type: string, format: date-time, description: 'When the bar closed.', examples: ['2026-03-02T16:00:00Z']}
  bp: {type: number, description: 'The bid, in USD or a pair''s quote currency.', examples: [241.63]}
  bs: {type: number, description: 'Its size, in shares or coins.', examples: [2140]}
  ap: {type: number, description: "The ask, in the quote currency. It equals the bid.", examples: [241.63]}
  as: {type: number, description: "Its size, in the units of `bs`.", examples: [2140]}
  bx: {type: string, description: 'The bid''s exchange. Stocks only, and always E.', examples: [E]}
  ax: {type: string, description: 'The ask''s exchange. Stocks only, and always E.', examples: [E]}
  c: {type: array, items: {type: string}, description: The conditions. Stocks only., examples: [[R]]}
  z: {type: string, enum: [C, A, B], description: The tape. Stocks only.}
