type: object
description: The account of a strategy that the caller keeps. Other fields are ignored.
additionalProperties: true
properties:
  cash_balance:
    description: What is not in open positions. Default `initial_balance`.
    type: number
    minimum: -1000000000000
    maximum: 1000000000000
  account_value: {type: number, description: With open positions at the last close. It is worked out anew.}
  total_trades: {type: integer, minimum: 0, maximum: 1000000000, description: Closed ones.}
  num_open_positions: {type: integer, description: It is worked out anew.}
  memory: {$ref: BarMemory.yaml}
