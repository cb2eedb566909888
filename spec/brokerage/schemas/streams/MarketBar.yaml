type: object
description: A minute that has closed (`b`), or the day so far (`d`). Prices are in USD or a pair's quote currency.
additionalProperties: false
required: [T, S, t, o, h, l, c, v, 'n', vw]
properties:
  T: {type: string, enum: [b, d], description: "`b` is a minute's bar, and `d` the day so far."}
  S: {type: string, description: The symbol as it was subscribed., examples: [AAPL]}
  t: {type: string, format: date-time, description: 'When it opens.', examples: ['2026-03-02T16:00:00Z']}
  o: {type: number, description: "The first price, in the quote currency.", examples: [241.52]}
  h: {type: number, description: "The highest price, in the quote currency.", examples: [241.71]}
  l: {type: number, description: "The lowest price, in the quote currency.", examples: [241.46]}
  c: {type: number, description: "The last price, in the quote currency.", examples: [241.63]}
  v: {type: number, description: 'The volume, in shares or coins.', examples: [2140]}
  'n': {type: integer, description: "The number of trades, which is always 0.", examples: [0]}
  vw:
    type: number
    description: "An estimate of the average price, in the quote currency: (h + l + c) / 3."
    examples: [241.6]
