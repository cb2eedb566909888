type: object
additionalProperties: false
required: [cash_balance, account_value, total_trades, num_open_positions]
properties:
  cash_balance: {type: number, description: What is not in open positions.}
  account_value: {type: number, description: With open positions at the last close.}
  total_trades: {type: integer, description: Closed ones.}
  num_open_positions: {type: integer}
  data_source: {$ref: Source.yaml}
  error: {type: string, description: Why a running strategy cannot read the market at present.}
examples:
  - {cash_balance: 6412.77, account_value: 10188.4, total_trades: 7, num_open_positions: 1, data_source: imported}
