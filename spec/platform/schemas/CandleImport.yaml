type: object
additionalProperties: false
required: [market, symbol, timeframe, bars, first, last, added, replaced, gap_count, gaps, warnings]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string}
  timeframe: {$ref: Timeframe.yaml}
  bars: {type: integer, description: Distinct bars in the file.}
  first: {type: string, format: date-time, description: When the first bar opens.}
  last: {type: string, format: date-time, description: When the last bar opens.}
  added: {type: integer}
  replaced: {type: integer}
  gap_count: {type: integer, description: Times when the market was closed do not count.}
  gaps:
    type: array
    description: The first 100.
    items:
      type: object
      additionalProperties: false
      required: [from, to, missing_bars]
      properties:
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        missing_bars: {type: integer}
  warnings: {type: array, items: {type: string}}
examples:
  - market: Crypto
    symbol: ETH/USDT
    timeframe: 1h
    bars: 743
    first: '2024-01-01T00:00:00.000Z'
    last: '2024-01-31T23:00:00.000Z'
    added: 743
    replaced: 0
    gap_count: 1
    gaps: [{from: '2024-01-17T03:00:00.000Z', to: '2024-01-17T04:00:00.000Z', missing_bars: 1}]
    warnings: []
