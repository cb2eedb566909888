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
    candles:
      - {time: "2024-01-01T00:00:00.000Z", open: 2281.9, high: 2352.4, low: 2265.2, close: 2352, volume: 216702}
      - {time: "2024-01-02T00:00:00.000Z", open: 2352.1, high: 2431.3, low: 2341, close: 2355.3, volume: 458041}
      - {time: "2024-01-03T00:00:00.000Z", open: 2355.3, high: 2385.6, low: 2203.8, close: 2214.7, volume: 612530}
      - {time: "2024-01-04T00:00:00.000Z", open: 2214.7, high: 2294.1, low: 2205.4, close: 2268.9, volume: 391204}
      - {time: "2024-01-05T00:00:00.000Z", open: 2268.9, high: 2279.5, low: 2211.6, close: 2262.4, volume: 337815}
      - {time: "2024-01-06T00:00:00.000Z", open: 2262.4, high: 2270.8, low: 2218.3, close: 2241.5, volume: 170466}
      - {time: "2024-01-07T00:00:00.000Z", open: 2241.5, high: 2258.2, low: 2204.9, close: 2221.1, volume: 188930}
      - {time: "2024-01-08T00:00:00.000Z", open: 2221.1, high: 2359.7, low: 2168.4, close: 2330.6, volume: 489377}
      - {time: "2024-01-09T00:00:00.000Z", open: 2330.6, high: 2372.9, low: 2228.5, close: 2344.2, volume: 470148}
      - {time: "2024-01-10T00:00:00.000Z", open: 2344.2, high: 2640.3, low: 2339.8, close: 2583.7, volume: 803692}
