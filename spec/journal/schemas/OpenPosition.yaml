description: A position that no imported fill has closed yet. It becomes a trade when a later file closes it.
type: object
additionalProperties: false
required: [symbol, direction, quantity, average_price, opened_at, broker_account, realized_pnl, in_file]
properties:
  symbol: {type: string, description: "For a future, with its month code."}
  direction: {$ref: Direction.yaml}
  quantity:
    type: number
    minimum: 0
    description: What is still open, in shares, contracts, lots or coins. It is never negative.
  average_price:
    type: number
    description: The average of its entries, in the instrument's quote currency or points.
  opened_at: {type: string, format: date-time, description: "When its first entry filled, in UTC."}
  broker_account: {type: [string, "null"], description: The broker's name for the account. Null if the file names none.}
  realized_pnl:
    type: number
    description: The net P&L of its exits so far, in the account's currency. Statistics count it once the position closes.
  in_file: {type: boolean, description: False for a position that only earlier files hold.}
examples:
  - {
      symbol: MGCJ5,
      direction: long,
      quantity: 1,
      average_price: 2921.4,
      opened_at: "2025-03-06T20:10:05Z",
      broker_account: Sim101,
      realized_pnl: 0,
      in_file: true
    }
