type: object
description: One stock's volume on the latest trading day.
additionalProperties: false
required: [symbol, volume, trade_count]
properties:
  symbol: {type: string, description: The stock., examples: [AAPL]}
  volume: {type: number, description: 'The day''s volume so far, in shares.', examples: [88410]}
  trade_count: {type: integer, description: 'Always 0, since the number of trades is not known.', examples: [0]}
