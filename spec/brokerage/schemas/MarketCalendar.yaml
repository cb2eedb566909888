type: object
description: One market's sessions.
additionalProperties: false
required: [market, calendar]
properties:
  market: {$ref: ./Market.yaml, description: The market.}
  calendar: {type: array, items: {$ref: ./MarketDay.yaml}, description: 'Its sessions, earliest first.'}
