type: object
additionalProperties: false
required: [market, symbol, timeframe, bars, first, last, added, replaced, gap_count, gaps, warnings]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string, description: In the market's own spelling.}
  timeframe: {$ref: Timeframe.yaml}
  bars: {type: integer, description: How many distinct bars the file holds.}
  first: {type: string, format: date-time, description: When the first bar opens.}
  last: {type: string, format: date-time, description: When the last bar opens.}
  added: {type: integer, description: How many bars were new.}
  replaced: {type: integer, description: How many took the place of stored ones.}
  gap_count: {type: integer, description: How many gaps the file has. Times when the market was closed do not count.}
  gaps:
    type: array
    description: The first 100.
    items:
      type: object
      additionalProperties: false
      required: [from, to, missing_bars]
      properties:
        from: {type: string, format: date-time, description: When the bar before the gap closes.}
        to: {type: string, format: date-time, description: When the next stored bar opens.}
        missing_bars: {type: integer, description: How many bars are missing.}
  warnings:
    type: array
    description: What may be wrong with the file, or what the import changes.
    items: {type: string}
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
