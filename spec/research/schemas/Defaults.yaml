description: A backtest's own instrument and timeframe override these, with a warning.
type: object
properties:
  instrument:
    type: object
    description: What the strategy was written for.
    properties: {symbol: {type: string, minLength: 1, maxLength: 30, description: Any symbol that the market knows.}}
    required: [symbol]
    additionalProperties: false
  timeframe: {enum: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w], description: The bars that it was written for.}
  timezone:
    type: string
    minLength: 1
    maxLength: 64
    description: The IANA zone of time windows and schedules. Default UTC.
  warmupBars:
    type: integer
    minimum: 0
    maximum: 300000
    description: Bars to load before the start, if `warmupPeriod` is not set.
  maxConcurrentPositions:
    type: integer
    minimum: 1
    maximum: 100
    description: How many positions may be open at once, if the settings do not say.
additionalProperties: false
