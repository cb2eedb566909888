type: object
additionalProperties: false
required: [id, market, symbol, kind, at, ends_at, minutes, percent, factor, scenario]
properties:
  id: {type: integer, description: "The event's id, by which to remove it."}
  market: {$ref: Market.yaml}
  symbol: {type: string, description: As the market spells it.}
  kind: {$ref: MarketEventKind.yaml}
  at: {type: string, format: date-time, description: When it begins.}
  ends_at: {type: string, format: date-time, description: 'When it is over. For a gap, the same as `at`.'}
  minutes: {type: [integer, 'null'], description: "How long it lasts, in minutes. Null for a gap."}
  percent: {type: [number, 'null'], description: "The price's change in a move or a gap, in percent. Otherwise null."}
  factor:
    type: [number, 'null']
    description: For volatility, the size of moves as a multiple of the usual. Otherwise null.
  scenario: {type: [string, 'null'], description: The scenario that it is part of.}
examples:
  - id: 1
    market: Crypto
    symbol: BTC/USDT
    kind: move
    at: '2027-03-02T15:00:00.000Z'
    ends_at: '2027-03-02T15:20:00.000Z'
    minutes: 20
    percent: -30
    factor: null
    scenario: null
