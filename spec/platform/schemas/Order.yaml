type: object
additionalProperties: false
required:
  [id, symbol, market, market_symbol, side, type, time_in_force, quantity, notional, limit_price, stop_price, status,
   reason, note, filled_quantity, average_price, fees, parent_id, expires_at, created_at, updated_at]
properties:
  id: {$ref: Id.yaml}
  symbol: {type: string, description: As its API names it.}
  market: {$ref: Market.yaml}
  market_symbol: {type: [string, 'null'], description: The symbol whose bars price it. Null for a stablecoin.}
  side: {type: string, enum: [buy, sell], description: A sell of what is not held opens a short where the API allows it.}
  type: {type: string, enum: [market, limit, stop, stop_limit, trailing_stop], description: What it waits for.}
  time_in_force:
    description: >-
      Good till cancelled, until the session ends, immediate or cancel, fill or kill, or for the opening or the closing
      auction.
    type: string
    enum: [gtc, day, ioc, fok, opg, cls]
  quantity: {type: [number, 'null'], description: In units. Null if its size is in dollars or is a share that is not fixed yet.}
  notional: {type: [number, 'null'], description: 'Its size in USD, if it was given so.'}
  limit_price: {type: [number, 'null'], description: In the quote currency.}
  stop_price: {type: [number, 'null'], description: 'In the quote currency. For a trailing stop, where it stands now.'}
  status:
    description: A `draft` waits for its owner or for its parent's fill. An `open` order may be partly filled.
    type: string
    enum: [draft, paused, open, filled, cancelled, expired, replaced, rejected]
  reason: {type: [string, 'null'], description: 'Why it ended unfilled, such as `not_enough_cash`.'}
  note: {type: [string, 'null'], description: 'The same in words, or what to know about its fill.'}
  filled_quantity: {type: number, description: In units.}
  average_price: {type: [number, 'null'], description: 'Of its fills, in the quote currency.'}
  fees: {type: number, description: "Of its fills, in their `currency`."}
  parent_id: {type: [string, 'null'], description: The order whose fill wakes it.}
  expires_at: {type: [string, 'null'], format: date-time, description: Null if it never expires.}
  created_at: {type: string, format: date-time, description: On the server's clock.}
  updated_at: {type: string, format: date-time, description: When it last changed.}
examples:
  - id: 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
    symbol: AAPL
    market: USStock
    market_symbol: AAPL
    side: buy
    type: limit
    time_in_force: gtc
    quantity: 5
    notional: null
    limit_price: 240
    stop_price: null
    status: open
    reason: null
    note: null
    filled_quantity: 0
    average_price: null
    fees: 0
    parent_id: null
    expires_at: null
    created_at: '2026-03-02T15:10:00.000Z'
    updated_at: '2026-03-02T15:10:00.000Z'
