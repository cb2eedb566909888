type: object
description: A staged halt of a stock has begun or ended.
additionalProperties: false
required: [T, S, t, sc, sm, rc, rm, z]
properties:
  T: {type: string, enum: [s], description: Marks a change of trading status.}
  S: {type: string, description: The symbol as it was subscribed., examples: [AAPL]}
  t: {type: string, format: date-time, description: 'When that happened.', examples: ['2026-03-02T16:00:00Z']}
  sc: {type: string, enum: [H, T, '2', '3'], description: 'H and T on tape C, and otherwise 2 and 3.'}
  sm: {type: string, enum: [Trading Halt, Trading Resumption], description: The status in words.}
  rc: {type: string, description: 'The reason''s code. Always empty.', examples: ['']}
  rm: {type: string, description: 'The reason. Always empty.', examples: ['']}
  z: {type: string, enum: [C, A, B], description: The tape.}
