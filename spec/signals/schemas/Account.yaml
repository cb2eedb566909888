type: object
additionalProperties: false
required: [id, org_id, user_id, account_type, cash_balance, account_value, active, created_at]
properties:
  id: {type: string, description: A strategy's account has the strategy's id.}
  org_id: {type: string, description: The owner's organisation.}
  user_id: {type: string, description: The owner.}
  account_type: {type: string, enum: [paper, live], description: Both hold paper money.}
  cash_balance:
    type: number
    description: What is not in open positions, in USD, or in the quote currency if that has no dollar rate.
  account_value:
    type: number
    description: >-
      Cash plus open positions at the last close, in USD, or in the quote currency if that has no dollar rate.
  active: {type: boolean, description: "For a strategy's account, whether it is trading."}
  created_at: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it was made.}
  updated_at:
    description: When it last changed.
    type: string
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
  message: {type: string, description: Says that no strategy trades from this account.}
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
