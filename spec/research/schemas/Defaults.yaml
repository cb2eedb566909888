type: object
properties:
  instrument:
    type: object
    properties: {symbol: {type: string, minLength: 1, maxLength: 30}}
    required: [symbol]
    additionalProperties: false
  timeframe: {enum: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w]}
  timezone: {type: string, minLength: 1, maxLength: 64}
  warmupBars: {type: integer, minimum: 0, maximum: 300000}
  maxConcurrentPositions: {type: integer, minimum: 1, maximum: 100}
additionalProperties: false
