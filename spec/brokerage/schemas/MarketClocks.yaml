type: object
description: The clocks of the markets that were asked for.
additionalProperties: false
required: [clocks]
properties:
  clocks: {type: array, items: {$ref: ./MarketClock.yaml}, description: One for each market.}
