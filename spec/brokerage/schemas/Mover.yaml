type: object
description: One symbol's change since the close of the day before.
additionalProperties: false
required: [symbol, price, change, percent_change]
properties:
  symbol: {type: string, description: The stock or pair.}
  price: {type: number, description: 'The latest price, in USD.'}
  change: {type: number, description: 'The change, in USD.'}
  percent_change: {type: number, description: 'The change, in percent, to two places.'}
