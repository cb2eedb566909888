type: object
additionalProperties: false
required: [market, symbol, timeframe, source, candles]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  candles:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [time, open, high, low, close, volume]
      properties:
        time: {type: string, format: date-time, description: When the bar opens.}
        open: {type: number}
        high: {type: number}
        low: {type: number}
        close: {type: number}
        volume: {type: number}
examples:
  - market: Crypto
    symbol: ETH/USDT
    timeframe: 1d
    source: imported
    candles: [{time: '2024-01-01T00:00:00.000Z', open: 2281.9, high: 2352.4, low: 2265.2, close: 2352, volume: 216702}]
