type: object
description: "Its settings are stored, and have no effect: each strategy trades from an account of its own."
additionalProperties: false
properties:
  account_type: {type: string, enum: [paper, live], description: Both hold paper money.}
  initial_balance:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: Sets the cash, in USD, as the next two do.
  account_value: {type: number, minimum: 0, maximum: 1000000000000, description: In USD. It always equals the cash.}
  cash_balance: {type: number, minimum: 0, maximum: 1000000000000, description: In the quote currency.}
  active: {type: boolean, description: A label.}
  min_balance_threshold:
    type: [number, "null"]
    minimum: 0
    maximum: 1
    description: The fraction of the starting balance below which no entry is made.
  min_trade_amount: {type: [number, "null"], minimum: 0, maximum: 1000000000000, description: In the quote currency.}
  max_open_positions:
    type: [integer, "null"]
    minimum: 1
    maximum: 1000
    description: How many positions may be open at one time.
  max_trades_per_day:
    type: [integer, "null"]
    minimum: 0
    maximum: 100000
    description: How many entries may be made in a UTC day.
  max_risk_per_trade:
    type: [number, "null"]
    minimum: 0
    maximum: 1
    description: The fraction of the account that an entry would lose at its stop. It sets the size.
  risk_params:
    description: Your own, up to 10,000 characters of JSON.
    type: [object, "null"]
    additionalProperties: true
    maxProperties: 50
  name: {type: [string, "null"], maxLength: 200, description: Shown in lists.}
examples:
  - {name: Swing trades}
