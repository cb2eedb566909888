type: object
description: The account of a strategy that the caller keeps. Other fields are ignored.
additionalProperties: true
properties:
  cash_balance:
    description: What is not in open positions, in the currency of `initial_balance`, which is the default.
    type: number
    minimum: -1000000000000
    maximum: 1000000000000
  account_value:
    type: number
    description: Cash plus open positions at the last close, in the same currency. It is worked out anew.
  total_trades: {type: integer, minimum: 0, maximum: 1000000000, description: How many trades have closed.}
  num_open_positions: {type: integer, description: How many positions are open. It is worked out anew.}
  memory: {$ref: BarMemory.yaml}
