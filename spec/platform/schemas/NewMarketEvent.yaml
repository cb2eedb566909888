type: object
additionalProperties: false
required: [market, symbol, kind]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string, minLength: 1, maxLength: 30, description: A simulated or an imported one.}
  kind: {$ref: MarketEventKind.yaml}
  at: {type: string, format: date-time, description: 'When it begins, rounded up to a whole minute. Default: now.'}
  minutes:
    type: integer
    minimum: 1
    maximum: 1052640
    description: How long it lasts, in minutes on the clock, for all but a gap.
  percent:
    type: number
    exclusiveMinimum: -100
    maximum: 10000
    description: The price's change in a move or a gap, in percent. -30 is a fall of 30%.
  factor:
    type: number
    exclusiveMinimum: 0
    maximum: 20
    description: For volatility, the size of moves as a multiple of the usual. Below 1 it calms the market.
examples: [{market: Crypto, symbol: BTC/USDT, kind: move, at: '2027-03-02T15:00:00Z', minutes: 20, percent: -30}]
