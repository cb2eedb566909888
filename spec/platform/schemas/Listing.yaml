type: object
additionalProperties: false
required: [market, symbol, name, source, imported]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string, description: In the market's own spelling.}
  name: {type: string, description: The asset's full name.}
  source: {$ref: Source.yaml}
  imported:
    type: array
    description: The stored candles, one row for each timeframe.
    items:
      type: object
      additionalProperties: false
      required: [timeframe, bars, first, last]
      properties:
        timeframe: {$ref: Timeframe.yaml}
        bars: {type: integer, description: How many bars are stored.}
        first: {type: string, format: date-time, description: When the first opens.}
        last: {type: string, format: date-time, description: When the last opens.}
examples:
  - market: Crypto
    symbol: ETH/USDT
    name: Ether
    source: imported
    imported: [{timeframe: 1h, bars: 743, first: '2024-01-01T00:00:00.000Z', last: '2024-01-31T23:00:00.000Z'}]
