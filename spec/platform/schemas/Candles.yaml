type: object
additionalProperties: false
required: [market, symbol, timeframe, source, candles]
properties:
  market: {$ref: Market.yaml}
  symbol: {type: string, description: In the market's own spelling.}
  timeframe: {$ref: Timeframe.yaml}
  source: {$ref: Source.yaml}
  candles:
    type: array
    description: Closed bars, oldest first.
    items:
      type: object
      additionalProperties: false
      required: [time, open, high, low, close, volume]
      properties:
        time: {type: string, format: date-time, description: When the bar opens.}
        open: {type: number, description: "The first price, in the quote currency."}
        high: {type: number, description: "The highest price, in the quote currency."}
        low: {type: number, description: "The lowest price, in the quote currency."}
        close: {type: number, description: "The last price, in the quote currency."}
        volume: {type: number, description: "What traded, in units of the asset, or as an imported file gave it."}
examples:
  - market: Crypto
    symbol: ETH/USDT
    timeframe: 1d
    source: imported
    candles: [{time: '2024-01-01T00:00:00.000Z', open: 2281.9, high: 2352.4, low: 2265.2, close: 2352, volume: 216702}]
