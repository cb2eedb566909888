type: object
additionalProperties: false
properties:
  cash_balance: {type: number, minimum: 0, maximum: 1000000000000}
  account_value: {type: number, minimum: 0, maximum: 1000000000000, description: With no position it equals the cash.}
  total_trades: {type: integer, minimum: 0, maximum: 1000000000}
  num_open_positions: {type: integer, const: 0}
examples:
  - {cash_balance: 25000}
