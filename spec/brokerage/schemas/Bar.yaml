type: object
description: Prices and volume over one period.
additionalProperties: false
required: [t, o, h, l, c, v, 'n', vw]
properties:
  t:
    type: string
    format: date-time
    description: When it opens. A stock's day, week or month is dated at midnight in New York.
    examples: ['2026-03-02T15:59:00Z']
  o: {type: number, description: 'The first price, in USD or a pair''s quote currency.', examples: [241.52]}
  h: {type: number, description: 'The highest price, in USD or a pair''s quote currency.', examples: [241.71]}
  l: {type: number, description: 'The lowest price, in USD or a pair''s quote currency.', examples: [241.46]}
  c: {type: number, description: 'The last price, in USD or a pair''s quote currency.', examples: [241.63]}
  v: {type: number, description: 'The volume, in whole shares or in coins.', examples: [2140]}
  'n': {type: integer, description: 'Always 0, since the number of trades is not known.', examples: [0]}
  vw:
    type: number
    description: "An estimate of the average price, in the quote currency: (h + l + c) / 3."
    examples: [241.6]
