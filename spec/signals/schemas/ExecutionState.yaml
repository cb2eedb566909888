description: The strategy's own paper account.
type: object
additionalProperties: false
required: [cash_balance, account_value, total_trades, num_open_positions]
properties:
  cash_balance:
    type: number
    description: What is not in open positions, in USD, or in the quote currency if that has no dollar rate.
  account_value:
    type: number
    description: >-
      Cash plus open positions at the last close, in USD, or in the quote currency if that has no dollar rate.
  total_trades: {type: integer, description: How many trades have closed.}
  num_open_positions: {type: integer, description: How many positions are open.}
  data_source: {$ref: Source.yaml}
  error: {type: string, description: Why a running strategy cannot read the market at present.}
examples:
  - {cash_balance: 6412.77, account_value: 10188.4, total_trades: 7, num_open_positions: 1, data_source: imported}
