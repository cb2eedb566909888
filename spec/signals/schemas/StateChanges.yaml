type: object
additionalProperties: false
properties:
  cash_balance:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: What is not in open positions, in USD, or in the quote currency if that has no dollar rate.
  account_value:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: Cash plus open positions, in the same currency. `cash_balance` wins while any is open.
  total_trades: {type: integer, minimum: 0, maximum: 1000000000, description: Sets the count of closed trades.}
  num_open_positions: {type: integer, description: Must equal the number of positions that are open.}
examples:
  - {cash_balance: 25000}
