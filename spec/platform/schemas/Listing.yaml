type: object
additionalProperties: false
required: [market, symbol, name, source, imported]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string}
  name: {type: string}
  source: {$ref: Source.yaml}
  imported:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [timeframe, bars, first, last]
      properties:
        timeframe: {$ref: Timeframe.yaml}
        bars: {type: integer}
        first: {type: string, format: date-time}
        last: {type: string, format: date-time}
examples:
  - market: Crypto
    symbol: ETH/USDT
    name: Ether
    source: imported
    imported: [{timeframe: 1h, bars: 743, first: '2024-01-01T00:00:00.000Z', last: '2024-01-31T23:00:00.000Z'}]
