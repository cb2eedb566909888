description: The close of one bar.
type: object
additionalProperties: false
required: [time, equity, buy_and_hold]
properties:
  time: {type: string, format: date-time, description: When the bar opened.}
  equity: {type: number, description: 'In the currency of `starting_cash`.'}
  buy_and_hold:
    description: What the starting cash would be worth in the symbol, in the same currency.
    type: number
