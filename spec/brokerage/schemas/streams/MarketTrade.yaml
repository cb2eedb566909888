type: object
description: One bar's close, as a trade.
additionalProperties: false
required: [T, S, t, i, p, s]
properties:
  T: {type: string, enum: [t], description: Marks a trade.}
  S: {type: string, description: The symbol as it was subscribed., examples: [AAPL]}
  t: {type: string, format: date-time, description: 'When the bar closed.', examples: ['2026-03-02T16:00:00Z']}
  i: {type: integer, description: '`t` in Unix seconds.', examples: [1772467200]}
  p: {type: number, description: 'The close, in USD or a pair''s quote currency.', examples: [241.63]}
  s: {type: number, description: 'The volume, in shares or coins.', examples: [2140]}
  x: {type: string, description: 'The exchange. Stocks only, and always E.', examples: [E]}
  c: {type: array, items: {type: string}, description: The conditions. Stocks only., examples: [['@']]}
  z: {type: string, enum: [C, A, B], description: The tape. Stocks only.}
  tks: {type: string, enum: [B, S], description: The taker's side. Crypto only.}
