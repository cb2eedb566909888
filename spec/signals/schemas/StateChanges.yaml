type: object
additionalProperties: false
properties:
  cash_balance: {type: number, minimum: 0, maximum: 1000000000000}
  account_value: {type: number, minimum: 0, maximum: 1000000000000, description: The cash plus open positions. `cash_balance` wins while any is open.}
  total_trades: {type: integer, minimum: 0, maximum: 1000000000}
  num_open_positions: {type: integer, description: Must equal the number that are open.}
examples:
  - {cash_balance: 25000}
